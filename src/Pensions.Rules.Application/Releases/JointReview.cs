using System.Text.Json.Serialization;
using Pensions.Rules.Application.Releases.Checks;

namespace Pensions.Rules.Application.Releases;

/// <summary>Waiting changes to be looked at together, as one approval would take them.</summary>
/// <param name="Releases">Drafts, releases whose withdrawal is waiting, or <see cref="ReleaseId.Upgrade"/>.</param>
public sealed record JointReviewRequest(IReadOnlyList<ReleaseId> Releases)
{
    /// <summary>Works out the impact however long the ledger is, rather than leaving that to a job.</summary>
    public bool WaitsForImpact { get; init; }
}

/// <summary>All that one approval of several changes would do.</summary>
/// <param name="Releases">In the order of approval. Of two for the same thing and date, the later governs.</param>
/// <param name="Findings">What approval would find, errors first. Each names its release.</param>
public sealed record JointReview(IReadOnlyList<ReviewedRelease> Releases, IReadOnlyList<Finding> Findings)
{
    private const int MostBackdatedListed = 3;

    /// <summary>
    /// That of them all together. Null if there are errors, or if the ledger is too long to try at once.
    /// </summary>
    public ImpactReport? Impact { get; init; }

    /// <summary>Whether these take some of an upgrade's waiting drafts, and leave others.</summary>
    public bool SplitsUpgrade { get; init; }

    /// <summary>The ledger position that it shows, to give back with a decision as what was seen.</summary>
    public LedgerPosition Position { get; init; }

    /// <summary>The store that they are in.</summary>
    public StoreIdentity? Store { get; init; }

    /// <summary>Each draft that would be replaced at once, in whole or in part, by another of the same date.</summary>
    public IReadOnlyList<SameDateReplacement> Replacements { get; init; } = [];

    /// <summary>Whether approval would be refused, whatever the reason given.</summary>
    public bool HasErrors() => Findings.Any(finding => finding.IsError());

    /// <summary>
    /// The warnings that say only that a draft's date is past, where there are too many to be worth reading one by one.
    /// Otherwise it is empty.
    /// </summary>
    public IReadOnlyList<Finding> Backdated()
    {
        var backdated = Findings.Where(IsBackdated).ToList();
        return backdated.Count > MostBackdatedListed ? backdated : [];
    }

    /// <summary>All the other findings, which must not be lost among those.</summary>
    public IReadOnlyList<Finding> Particular() => [.. Findings.Except(Backdated())];

    private static bool IsBackdated(Finding finding) => finding.Code == ReleaseChecks.BackdatedCode;
}

/// <summary>One draft or withdrawal in a joint review.</summary>
/// <param name="Release">Its status says which of the two it is.</param>
/// <param name="Against">The releases that it replaces, or that come back if it is withdrawn.</param>
/// <param name="Changes">From what is in force to what would be, with any dates for review.</param>
public sealed record ReviewedRelease(
    ReleaseReport Release,
    IReadOnlyList<ReleaseId> Against,
    IReadOnlyList<Difference> Changes
)
{
    /// <summary>Who asked for it, and so may not approve it.</summary>
    [JsonIgnore]
    public Actor? RequestedBy { get; init; }

    /// <summary>Whether it is a draft that replaces nothing.</summary>
    public bool IsNew() => Release.Status == ReleaseStatus.Draft && Against.Count == 0;

    /// <summary>Whether it changes factors that are in force. A review never folds such changes away.</summary>
    public bool ChangesFactorsInForce() => Release.Kind == ReleaseKind.Factors && !IsNew();
}
