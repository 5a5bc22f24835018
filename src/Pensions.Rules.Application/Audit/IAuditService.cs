namespace Pensions.Rules.Application.Audit;

/// <summary>
/// Finds records, works them again, proves that the ledger is whole, and erases personal data. Where a method takes an
/// owner, the records of others are not found.
/// </summary>
public interface IAuditService
{
    /// <summary>One page of records, the latest first.</summary>
    Task<RecordPage> SearchAsync(
        RecordSearch search,
        Actor? owner = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>Writes every record that a search finds as CSV or Excel, whatever page it asks for.</summary>
    Task<RecordListReport> WriteListAsync(
        RecordSearch search,
        OutputFile file,
        Actor? owner = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>
    /// A past result as it was given, with a notice if its releases have since been withdrawn or corrected.
    /// </summary>
    Task<CalculationResult> GetAsync(RecordId id, Actor? owner = null, CancellationToken cancellationToken = default);

    /// <summary>A record's case as it was given, to start another from. An erased record is not found.</summary>
    Task<RecordedCase> GetCaseAsync(RecordId id, Actor? owner = null, CancellationToken cancellationToken = default);

    /// <summary>Evaluates a record's inputs again on the releases that it used, and compares every step.</summary>
    Task<ReplayReport> ReplayAsync(RecordId id, CancellationToken cancellationToken = default);

    /// <summary>Replays every record in the store.</summary>
    Task<ReplayReport> ReplayAllAsync(
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>
    /// Replays every record in an evidence pack, with no store. A pack that does not verify is not replayed.
    /// </summary>
    Task<ReplayReport> ReplayPackAsync(
        InputFile pack,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>
    /// Works a past case on today's knowledge, and records the new answer with a link to the old. If the corrected case
    /// is invalid, nothing is recorded, and the report has no id. A record that is superseded or void is refused, and so
    /// is a case that is suspended.
    /// </summary>
    Task<Recalculation> RecalculateAsync(
        RecalculateRequest request,
        Actor actor,
        CancellationToken cancellationToken = default
    );

    /// <summary>Sets a record aside for good, and gives it as it then stands.</summary>
    Task<CalculationResult> VoidAsync(VoidRequest request, Actor actor, CancellationToken cancellationToken = default);

    /// <summary>A recorded recalculation, beside the record that it replaced.</summary>
    Task<Recalculation> CompareAsync(RecordId newId, CancellationToken cancellationToken = default);

    /// <summary>The recorded cases whose answer some backdated or withdrawn releases change.</summary>
    Task<AffectedReport> AffectedAsync(
        AffectedRequest request,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>Every case that a correction touches, and how far each has got. Nothing is recorded.</summary>
    Task<CorrectionReport> CorrectionAsync(
        CorrectionRequest request,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>
    /// The approvals that have left cases outstanding. The first call after each approval reads the whole ledger. If it
    /// is cancelled, that goes on, so that a later call is quick.
    /// </summary>
    Task<CorrectionList> ListCorrectionsAsync(CancellationToken cancellationToken = default);

    /// <summary>Where the ledger ends now.</summary>
    /// <param name="saveTo">Gets the checkpoint as JSON.</param>
    /// <param name="cancellationToken">Stops the wait for the store.</param>
    Task<Checkpoint> CheckpointAsync(OutputFile? saveTo = null, CancellationToken cancellationToken = default);

    /// <summary>Checks the chain, every record and every release, and names the first bad entry.</summary>
    Task<VerifyReport> VerifyAsync(
        IReadOnlyList<Checkpoint> checkpoints,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>The same for an evidence pack, with no store.</summary>
    Task<VerifyReport> VerifyPackAsync(
        InputFile pack,
        IReadOnlyList<Checkpoint> checkpoints,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>Writes an evidence pack. Nothing is written until all that it needs is known to be there.</summary>
    Task<PackReport> ExportAsync(
        PackRequest request,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>
    /// Removes personal data for good, from records and from all that are linked to them. If the report says that it is
    /// incomplete, or the process is killed, asking again finishes it. A dry run only says what would go.
    /// </summary>
    Task<ErasureReport> EraseAsync(EraseRequest request, Actor actor, CancellationToken cancellationToken = default);

    /// <summary>Copies the store as it is at one moment, while others go on writing, and verifies the copy.</summary>
    /// <param name="location">A file that does not exist yet, or an empty PostgreSQL database.</param>
    /// <param name="progress">Follows the verification.</param>
    /// <param name="cancellationToken">Stops the work, and leaves no file.</param>
    Task<CopyReport> CopyAsync(
        string location,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>
    /// As <see cref="CopyAsync"/>, but the copy gets an id of its own and the name "Test copy", so that its figures
    /// cannot pass for this store's.
    /// </summary>
    Task<CopyReport> CopyForTestAsync(
        string location,
        Actor actor,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>Who changed what, oldest first: everything in the ledger that is not about one record.</summary>
    Task<ChangeLog> ListChangesAsync(ChangeLogQuery query, CancellationToken cancellationToken = default);
}
