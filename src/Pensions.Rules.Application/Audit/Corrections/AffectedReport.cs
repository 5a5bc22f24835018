namespace Pensions.Rules.Application.Audit;

/// <summary>A release whose effect on the recorded cases is wanted.</summary>
/// <param name="Release">A backdated or withdrawn release, a draft, or <see cref="ReleaseId.Upgrade"/>.</param>
public sealed record AffectedRequest(ReleaseId Release)
{
    /// <summary>More releases, taken with it as one change. Each record is counted once.</summary>
    public IReadOnlyList<ReleaseId> Also { get; init; } = [];

    /// <summary>A CSV or Excel file, which gets one row for each output that changes.</summary>
    public OutputFile? Changes { get; init; }

    /// <summary>If given, each case's new answer is recorded in their name, linked to its old one.</summary>
    public Actor? RecalculateAs { get; init; }
}

/// <summary>The recorded cases whose answer a release changes.</summary>
/// <param name="Release">The release's id.</param>
/// <param name="Totals">What the changes come to, over all the cases.</param>
/// <param name="Records">The cases. When they go to a file, only the first 1,000.</param>
public sealed record AffectedReport(ReleaseId Release, ChangeTotals Totals, IReadOnlyList<CaseChange> Records)
    : ReportFromStore,
        IJobResult
{
    /// <summary>All the releases that were asked about, where there are several. The id is then the first's.</summary>
    public IReadOnlyList<ReleaseId>? Releases { get; init; }

    /// <summary>The cases whose answer stands, but which would now be given a check. Null if there are none.</summary>
    public QuestionedCases? Questioned { get; init; }

    /// <summary>The quotes whose answer changes. They are neither counted nor recalculated. Null if there are none.</summary>
    public ListedCases? Quotes { get; init; }

    /// <summary>How many cases were given a new record. Null unless that was asked for.</summary>
    public long? Recalculated { get; init; }

    /// <summary>Those that were not, by the reason. Null unless recalculation was asked for.</summary>
    public IReadOnlyList<LeftCases>? Left { get; init; }

    /// <summary>What the reader should know of the cases. Null if there is nothing.</summary>
    public IReadOnlyList<string>? Warnings { get; init; }
}

/// <summary>Some cases whose answer changes.</summary>
/// <param name="Count">How many there are.</param>
/// <param name="Records">The cases. When the changes go to a file, only the first 1,000.</param>
public sealed record ListedCases(long Count, IReadOnlyList<CaseChange> Records);

/// <summary>Why an affected case was not recalculated.</summary>
public enum LeftReason
{
    /// <summary>Its calculation is suspended.</summary>
    Suspended,

    /// <summary>Today's rules do not accept its inputs, or cannot run.</summary>
    CannotBeWorked,

    /// <summary>Someone else replaced it, made it void or erased it in the meantime.</summary>
    Overtaken,
}

/// <summary>The affected cases that were not recalculated, for one reason.</summary>
/// <param name="Reason">Why not.</param>
/// <param name="Count">How many there are.</param>
/// <param name="Records">The cases. When the changes go to a file, only the first 1,000.</param>
public sealed record LeftCases(LeftReason Reason, long Count, IReadOnlyList<CaseChange> Records);

/// <summary>Cases that are neither counted as changed nor recalculated, but that a person should look at.</summary>
/// <param name="Count">How many there are.</param>
/// <param name="Records">The cases. When the changes go to a file, only the first 1,000.</param>
public sealed record QuestionedCases(long Count, IReadOnlyList<QuestionedCase> Records);

/// <summary>A recorded case whose answer is the same, but which would now be given a check that it was not.</summary>
/// <param name="Id">Its record.</param>
/// <param name="Reference">Its member or case number.</param>
/// <param name="Calculation">The calculation's name.</param>
/// <param name="Checks">The new checks on the case. Those about the factors are left out.</param>
public sealed record QuestionedCase(RecordId Id, string? Reference, string Calculation, IReadOnlyList<Notice> Checks);
