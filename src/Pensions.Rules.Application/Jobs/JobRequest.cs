namespace Pensions.Rules.Application.Jobs;

/// <summary>What a job is to do.</summary>
public abstract record JobRequest
{
    private protected JobRequest(JobKind kind)
    {
        Kind = kind;
    }

    /// <summary>Which work it is.</summary>
    public JobKind Kind { get; }

    /// <summary>The same key, request and file give the first job again, for as long as it is kept.</summary>
    public string? IdempotencyKey { get; init; }

    internal virtual ArrivingFile? File => null;
}

/// <summary>A file that is read once, as it arrives.</summary>
/// <param name="Name">The file as its user knows it. Its ending tells JSON Lines from CSV.</param>
/// <param name="Content">It is read asynchronously, and left open.</param>
public sealed record ArrivingFile(string Name, Stream Content);

/// <summary>Works a file of cases.</summary>
/// <param name="Calculation">The calculation's name.</param>
/// <param name="Cases">CSV, Excel or JSON Lines.</param>
/// <param name="Format">The form of the results.</param>
public sealed record BatchJob(string Calculation, ArrivingFile Cases, OutputFormat Format) : JobRequest(JobKind.Batch)
{
    /// <summary>Decides which releases apply, in place of each case's own date.</summary>
    public LocalDate? EffectiveDate { get; init; }

    /// <summary>Includes each case's working. Only JSON Lines can hold it.</summary>
    public bool Trace { get; init; }

    /// <summary>Records every case as a quote.</summary>
    public bool Quote { get; init; }

    /// <summary>
    /// Values that every case is given, in place of any in the file. Each path is an input's name or label.
    /// </summary>
    public IReadOnlyList<InputChange> Inputs { get; init; } = [];

    /// <summary>
    /// Values with which to repeat each case, as quotes. With several inputs, every combination is a scenario.
    /// </summary>
    public IReadOnlyList<InputChange> Vary { get; init; } = [];

    /// <summary>The headings of columns to carry into the results. They never enter the ledger.</summary>
    public IReadOnlyList<string> Keep { get; init; } = [];

    /// <summary>The heading of a column to give subtotals by. It is kept too.</summary>
    public string? GroupBy { get; init; }

    /// <summary>
    /// Takes up the batch of any earlier job of the same person that had this set too, with the same file and the same
    /// options for its cases. No case is then recorded twice. Without it, every job is a batch of its own.
    /// </summary>
    public bool OncePerFile { get; init; }

    /// <summary>With <see cref="OncePerFile"/>, starts a new batch even so, which later jobs then take up.</summary>
    public bool Again { get; init; }

    internal override ArrivingFile? File => Cases;
}

/// <summary>Finds what a waiting change would do to real cases.</summary>
/// <param name="Release">A draft, or a release whose withdrawal is waiting.</param>
public sealed record ImpactJob(ReleaseId Release) : JobRequest(JobKind.Impact)
{
    /// <summary>More changes to try as one with it, on every calculation that any of them touches.</summary>
    public IReadOnlyList<ReleaseId> Also { get; init; } = [];

    /// <summary>Cases to try in place of the recorded ones.</summary>
    public ArrivingFile? Cases { get; init; }

    /// <summary>What those cases are for. It is needed only when their columns fit more than one calculation.</summary>
    public string? Calculation { get; init; }

    /// <summary>Other drafts that would be approved with it. Any that it needs are found without being named.</summary>
    public IReadOnlyList<ReleaseId> WithDrafts { get; init; } = [];

    /// <summary>The form of a file of the cases that change: CSV or Excel. With none, no file is written.</summary>
    public OutputFormat? Format { get; init; }

    internal override ArrivingFile? File => Cases;
}

/// <summary>Lists the recorded cases whose answer a release changes.</summary>
/// <param name="Release">A backdated or withdrawn release.</param>
/// <param name="Format">The form of the file of changes: CSV or Excel.</param>
public sealed record AffectedJob(ReleaseId Release, OutputFormat Format) : JobRequest(JobKind.Affected)
{
    /// <summary>More releases, taken with it as one change. Each record is counted once.</summary>
    public IReadOnlyList<ReleaseId> Also { get; init; } = [];

    /// <summary>Also records each case's new answer, linked to its old one.</summary>
    public bool Recalculate { get; init; }
}

/// <summary>Reports every case that a correction touches, and how far each has got.</summary>
/// <param name="Release">A backdated or withdrawn release, or a draft.</param>
/// <param name="Format">The form of the file of cases: CSV or Excel.</param>
public sealed record CorrectionJob(ReleaseId Release, OutputFormat Format) : JobRequest(JobKind.Correction)
{
    /// <summary>More releases, taken with it as one change. Each case is counted once.</summary>
    public IReadOnlyList<ReleaseId> Also { get; init; } = [];
}

/// <summary>Replays every record.</summary>
public sealed record ReplayJob() : JobRequest(JobKind.Replay);

/// <summary>Verifies the ledger.</summary>
/// <param name="Checkpoints">Checkpoints or receipts that were kept elsewhere.</param>
public sealed record VerifyJob(IReadOnlyList<Checkpoint> Checkpoints) : JobRequest(JobKind.Verify);
