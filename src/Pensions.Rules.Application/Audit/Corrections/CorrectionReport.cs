namespace Pensions.Rules.Application.Audit;

/// <summary>A correction whose progress is wanted.</summary>
/// <param name="Release">A backdated or withdrawn release, a draft, or <see cref="ReleaseId.Upgrade"/>.</param>
public sealed record CorrectionRequest(ReleaseId Release)
{
    /// <summary>More releases, taken with it as one change. Each case is counted once.</summary>
    public IReadOnlyList<ReleaseId> Also { get; init; } = [];

    /// <summary>A CSV or Excel file, which gets one row for each case. A workbook also gets a summary.</summary>
    public OutputFile? Cases { get; init; }
}

/// <summary>
/// A correction from start to finish, as the ledger shows it now. The examined cases are the unaffected, the affected,
/// the erased and the void. The affected are the recalculated and the outstanding.
/// </summary>
public sealed record CorrectionReport : ReportFromStore, IJobResult
{
    /// <summary>The releases that make the correction.</summary>
    public required IReadOnlyList<ReleaseId> Releases { get; init; }

    /// <summary>Where the ledger ended when the report was begun.</summary>
    public required LedgerPosition Position { get; init; }

    /// <summary>The cases from before the change, of the calculations that it could affect. No quote or trial is one.</summary>
    public long Examined { get; init; }

    /// <summary>Those whose answer stands.</summary>
    public long Unaffected { get; init; }

    /// <summary>Those whose answer it changes.</summary>
    public long Affected { get; init; }

    /// <summary>The affected cases that have their new answer.</summary>
    public long Recalculated { get; init; }

    /// <summary>The affected cases that do not, with those that are suspended.</summary>
    public long Outstanding { get; init; }

    /// <summary>The outstanding cases that cannot be recalculated until their calculation is resumed.</summary>
    public long Suspended { get; init; }

    /// <summary>The cases whose inputs have gone, so that nobody can tell whether they were affected.</summary>
    public long Erased { get; init; }

    /// <summary>The cases that would be affected, but have been made void.</summary>
    public long Void { get; init; }

    /// <summary>Each money output that changes, over all the affected cases.</summary>
    public IReadOnlyList<OutputTotal> Totals { get; init; } = [];

    /// <summary>Each change of outcome among the affected cases.</summary>
    public IReadOnlyList<OutcomeChange> Outcomes { get; init; } = [];

    /// <summary>
    /// All but the unaffected cases. When they go to a file, only 1,000, among which the outstanding come first.
    /// </summary>
    public IReadOnlyList<CaseChange> Cases { get; init; } = [];

    /// <inheritdoc cref="AffectedReport.Quotes"/>
    public ListedCases? Quotes { get; init; }

    /// <inheritdoc cref="AffectedReport.Questioned"/>
    public QuestionedCases? Questioned { get; init; }

    /// <summary>What the reader should know of the cases.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Whether any of the releases is a draft, so that no case can be recalculated yet.</summary>
    public bool HasDrafts { get; init; }

    /// <summary>The examined cases with more than one live answer. Only one answer of each has been examined.</summary>
    public long WithSeveralAnswers { get; init; }

    /// <summary>Whether it is approved, no case is outstanding, and one answer stands for each.</summary>
    public bool Complete => !HasDrafts && Outstanding == 0 && WithSeveralAnswers == 0;
}

/// <summary>The corrections that still have cases to recalculate.</summary>
/// <param name="Corrections">The latest first.</param>
public sealed record CorrectionList(IReadOnlyList<OutstandingCorrection> Corrections) : ReportFromStore;

/// <summary>The releases of one approval, and how many cases still wait for them.</summary>
/// <param name="Releases">Those that were approved or withdrawn together.</param>
/// <param name="Names">Their factor sets and workflows, each once.</param>
/// <param name="Approved">Who approved the change, and when.</param>
/// <param name="Outstanding">
/// How many cases are outstanding, or have more than one answer. A case may wait for more than one correction.
/// </param>
public sealed record OutstandingCorrection(
    IReadOnlyList<ReleaseId> Releases,
    IReadOnlyList<string> Names,
    Act Approved,
    long Outstanding
)
{
    /// <summary>Whether the change was to withdraw the releases.</summary>
    public bool IsWithdrawal { get; init; }
}
