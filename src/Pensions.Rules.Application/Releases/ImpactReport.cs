namespace Pensions.Rules.Application.Releases;

/// <summary>Which cases a change was tried on.</summary>
public enum ImpactBasis
{
    /// <summary>The recorded cases that it would govern.</summary>
    Governed,

    /// <summary>It would govern none, so the latest recorded cases, as if it did.</summary>
    Recent,

    /// <summary>There are none, so the worked examples, as if it governed them.</summary>
    Examples,

    /// <summary>The cases in a file.</summary>
    File,
}

/// <summary>What a waiting change would do to real cases.</summary>
/// <param name="Id">The release's id.</param>
/// <param name="Basis">Which cases were tried.</param>
/// <param name="Totals">What the changes come to.</param>
/// <param name="Largest">Changes of outcome first, then the largest in pounds.</param>
/// <param name="Invalid">Cases of a file that could not be worked either way.</param>
/// <param name="Warnings">What the reader should know of the cases.</param>
public sealed record ImpactReport(
    ReleaseId Id,
    ImpactBasis Basis,
    ChangeTotals Totals,
    IReadOnlyList<CaseChange> Largest,
    long Invalid,
    IReadOnlyList<string> Warnings
) : ReportFromStore, IJobResult
{
    /// <summary>The other drafts that were tried with it, whether named or needed. Null if there were none.</summary>
    public IReadOnlyList<ReleaseId>? WithDrafts { get; init; }

    /// <summary>All the changes that were tried as one, where there are several. The id is then the first's.</summary>
    public IReadOnlyList<ReleaseId>? Releases { get; init; }
}
