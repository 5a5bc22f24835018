using Pensions.Rules.Application.Releases.Checks;

namespace Pensions.Rules.Application.Releases;

/// <summary>All that an approver should see of a release.</summary>
/// <param name="Release">Its history, and what the checks find.</param>
/// <param name="Diff">What it changes.</param>
public sealed record ReleaseReview(ReleaseReport Release, DiffReport Diff)
{
    /// <summary>Each table that it supplies, or that its waiting withdrawal brings back, beside the one replaced.</summary>
    public IReadOnlyList<ReplacedTable> Tables { get; init; } = [];

    /// <summary>Each constant that it supplies, and each table or constant that it withdraws.</summary>
    public IReadOnlyList<ReplacedConstant> Constants { get; init; } = [];

    /// <summary>Who asked for the change that is waiting, and so may not approve it. Null if none is.</summary>
    public Actor? RequestedBy { get; init; }

    /// <summary>The other drafts that are waiting, which could be approved with it.</summary>
    public IReadOnlyList<ReleaseReport> OtherDrafts { get; init; } = [];

    /// <summary>Every draft and withdrawal that is waiting, this one among them, in the order of import.</summary>
    public IReadOnlyList<ReleaseReport> AllWaiting { get; init; } = [];

    /// <summary>
    /// Null when nothing is waiting, or when the ledger is too long to try at once. A job can try it then.
    /// </summary>
    public ImpactReport? Impact { get; init; }

    /// <summary>Whether approving it alone would be refused, whatever the reason given.</summary>
    public bool CannotStandAlone() =>
        Release.Findings?.Any(finding => finding.IsError() || finding.Code == ReleaseChecks.NeedsOtherDraftCode)
        ?? false;
}

/// <summary>A table, beside the one that it replaces.</summary>
/// <param name="Old">Null if it is the first.</param>
/// <param name="New">The table in the release.</param>
public sealed record ReplacedTable(FactorGrid? Old, FactorGrid New);

/// <summary>A constant, beside the one that it replaces; or anything that is withdrawn.</summary>
/// <param name="Name">Its name in its set.</param>
/// <param name="Label">Its name in words.</param>
/// <param name="Old">Null if no constant was in force.</param>
/// <param name="New">Null if it is withdrawn.</param>
public sealed record ReplacedConstant(string Name, string? Label, FactorCell? Old, FactorCell? New);
