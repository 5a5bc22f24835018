namespace Pensions.Rules.Application.Audit;

/// <summary>A release whose effect on the recorded cases is wanted.</summary>
/// <param name="Release">A backdated or withdrawn release, or a draft.</param>
public sealed record AffectedRequest(ReleaseId Release)
{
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
    : IJobResult;
