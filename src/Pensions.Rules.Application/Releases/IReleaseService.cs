namespace Pensions.Rules.Application.Releases;

/// <summary>
/// Brings releases in, shows what they change, and puts them in force. Nobody changes a figure alone: an import, a
/// withdrawal and a resumption each wait for a second person.
/// </summary>
public interface IReleaseService
{
    /// <summary>Says what tables a file holds, and whether each can be read. It needs no store.</summary>
    Task<Inspection> InspectAsync(InputFile file, CancellationToken cancellationToken = default);

    /// <summary>
    /// Checks workflows as if they, and any factor releases beside them, had been approved. Nothing is stored.
    /// </summary>
    Task<RulesReport> CheckRulesAsync(IReadOnlyList<InputFile> files, CancellationToken cancellationToken = default);

    /// <summary>Checks releases and stores them as drafts: all of them, or none.</summary>
    Task<ReleaseReport> ImportAsync(ImportRequest request, Actor actor, CancellationToken cancellationToken = default);

    /// <summary>
    /// Keeps a manager's files in the store while they choose what to take from them. A file that cannot be read is
    /// refused.
    /// </summary>
    /// <param name="setName">The factor set that loose tables belong to. Files of JSON name their own.</param>
    /// <param name="files">There may be none, to change only a constant.</param>
    /// <param name="actor">The manager. Nobody else can see the upload.</param>
    /// <param name="cancellationToken">Stops the work, and keeps nothing.</param>
    Task<JobId> UploadAsync(
        string? setName,
        IReadOnlyList<InputFile> files,
        Actor actor,
        CancellationToken cancellationToken = default
    );

    /// <summary>What an upload holds, and what its labels suggest.</summary>
    Task<Upload> GetUploadAsync(JobId id, Actor owner, CancellationToken cancellationToken = default);

    /// <summary>
    /// Imports what was chosen from an upload. An upload is saved once: the same choices again give the same drafts,
    /// and other choices are refused.
    /// </summary>
    Task<ReleaseReport> ImportUploadAsync(
        JobId id,
        UploadChoices choices,
        Actor actor,
        CancellationToken cancellationToken = default
    );

    /// <summary>Lists the releases and the suspensions, without reading any release's content.</summary>
    /// <param name="name">Only those of this set or calculation.</param>
    /// <param name="status">Only the releases with this status, and no suspensions.</param>
    /// <param name="cancellationToken">Stops the wait for the store.</param>
    Task<ReleaseList> ListAsync(
        string? name = null,
        ReleaseStatus? status = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>The factor sets that are in force, or that a calculation reads, in the order of their names.</summary>
    Task<IReadOnlyList<string>> ListSetNamesAsync(CancellationToken cancellationToken = default);

    /// <summary>A release, with its history and what the checks find.</summary>
    Task<ReleaseReport> GetAsync(ReleaseId id, CancellationToken cancellationToken = default);

    /// <summary>The cells, constants or steps that a release changes, or that its waiting withdrawal would.</summary>
    /// <param name="id">The release.</param>
    /// <param name="against">Another release, in place of the one that it replaces.</param>
    /// <param name="cancellationToken">Stops the wait for the store.</param>
    Task<DiffReport> DiffAsync(ReleaseId id, ReleaseId? against = null, CancellationToken cancellationToken = default);

    /// <summary>All that an approver should see of a release, from one state of the store.</summary>
    Task<ReleaseReview> ReviewAsync(ReleaseId id, CancellationToken cancellationToken = default);

    /// <summary>
    /// What one approval of several changes would do: each change, every finding, and one impact. Nothing is recorded.
    /// </summary>
    Task<JointReview> ReviewTogetherAsync(
        JointReviewRequest request,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>What approving a draft, or a withdrawal, would do to real cases. Nothing is recorded.</summary>
    Task<ImpactReport> ImpactAsync(
        ImpactRequest request,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>A release as the files of a folder that imports to the same digest.</summary>
    Task<ReleaseFolder> ExportAsync(ReleaseId id, CancellationToken cancellationToken = default);

    /// <summary>
    /// Several releases, and if asked all that they need, as files that one import takes in the right order, with the
    /// same digests and sources.
    /// </summary>
    Task<ReleasePackage> ExportTogetherAsync(PackageRequest request, CancellationToken cancellationToken = default);

    /// <summary>Approves changes as one ledger entry, so that no calculation can see some without the rest.</summary>
    /// <param name="request">The changes, and what the approver saw of them.</param>
    /// <param name="actor">The approver.</param>
    /// <param name="cancellationToken">Has no effect once the approval is being written.</param>
    Task<ReleaseList> ApproveAsync(ApproveRequest request, Actor actor, CancellationToken cancellationToken = default);

    /// <summary>
    /// Turns down a change that is waiting, or all the drafts of an upgrade. Anyone may, since it changes no figure.
    /// </summary>
    Task<ReleaseList> RejectAsync(RejectRequest request, Actor actor, CancellationToken cancellationToken = default);

    /// <summary>Asks to withdraw a release. Once a second person approves, the one before it applies again.</summary>
    Task<ReleaseReport> WithdrawAsync(
        ReleaseId id,
        string reason,
        Actor actor,
        CancellationToken cancellationToken = default
    );

    /// <summary>
    /// Stops a calculation from giving figures for dates from one on. One person can, since it gives no figure.
    /// </summary>
    Task<SuspensionReport> SuspendAsync(
        string calculation,
        LocalDate from,
        string reason,
        Actor actor,
        CancellationToken cancellationToken = default
    );

    /// <summary>Asks to lift a calculation's suspensions.</summary>
    Task<SuspensionReport> ResumeAsync(
        string calculation,
        string? reason,
        Actor actor,
        CancellationToken cancellationToken = default
    );
}
