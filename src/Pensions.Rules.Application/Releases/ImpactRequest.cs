namespace Pensions.Rules.Application.Releases;

/// <summary>A waiting change to try.</summary>
/// <param name="Release">A draft, or a release whose withdrawal is waiting.</param>
public sealed record ImpactRequest(ReleaseId Release)
{
    /// <summary>More changes to try as one with it, on every calculation that any of them touches.</summary>
    public IReadOnlyList<ReleaseId> Also { get; init; } = [];

    /// <summary>Cases to try in place of the recorded ones.</summary>
    public InputFile? Cases { get; init; }

    /// <summary>What those cases are for. It is needed only when their columns fit more than one calculation.</summary>
    public string? Calculation { get; init; }

    /// <summary>A CSV or Excel file, which gets one row for each case that changes. A workbook also gets a summary.</summary>
    public OutputFile? Changes { get; init; }

    /// <summary>Other drafts that would be approved with it. Any that it needs are found without being named.</summary>
    public IReadOnlyList<ReleaseId> WithDrafts { get; init; } = [];
}
