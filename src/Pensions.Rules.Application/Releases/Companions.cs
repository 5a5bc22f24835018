using Pensions.Rules.Application.Releases.Checks;

namespace Pensions.Rules.Application.Releases;

/// <summary>
/// Finds the waiting drafts without which another's impact would mislead: those that it cannot be approved without,
/// or, if nothing in force reads it, those that cannot be approved without it.
/// </summary>
internal sealed class Companions(Knowledge now, LocalDate today)
{
    private readonly Catalogue withAllDrafts = now.Catalogue.With([.. now.Drafts]);

    /// <param name="draft">The draft that is being tried.</param>
    /// <param name="named">The drafts that are to be tried with it in any case.</param>
    public List<Release> Of(Release draft, IReadOnlyList<Release> named)
    {
        List<Release> group = [draft, .. named];
        var needed = NeededBy(group);
        if (needed.Count > 0 || IsRead(draft, now.Catalogue.With(named)))
        {
            return needed;
        }

        // The latest import is taken, since rival drafts would not be approved together.
        foreach (var reader in Enumerable.Reverse(RelatedTo(group)))
        {
            var neededByReader = NeededBy([reader]);
            if (neededByReader.Contains(draft))
            {
                return [reader, .. neededByReader.Except(group)];
            }
        }

        return [];
    }

    private static bool IsRead(Release draft, Catalogue catalogue)
    {
        if (!draft.IsWorkflow)
        {
            return catalogue.UsesOf(draft.Name).Any(use => draft.Touches(use.Item));
        }

        var hasCallers = catalogue.Dependants([draft]).Count > 1;
        return !draft.Definition.IsShared || hasCallers;
    }

    /// <summary>Empty if the group is sound as it is, or if no other drafts would make it so.</summary>
    public List<Release> NeededBy(List<Release> group)
    {
        var candidates = RelatedTo(group);
        if (candidates.Count == 0 || IsSound(group))
        {
            return [];
        }

        // An upgrade is approved whole, and trying its dozens of drafts one by one takes many seconds.
        var upgrade = now.UpgradeReleases();
        var restOfUpgrade = upgrade.FindAll(draft => !group.Contains(draft));
        if (group.Exists(upgrade.Contains) && IsSound([.. restOfUpgrade, .. group]))
        {
            return restOfUpgrade;
        }

        if (candidates.FindLast(candidate => IsSound([candidate, .. group])) is { } one)
        {
            return [one];
        }

        if (!IsSound([.. candidates, .. group]))
        {
            return [];
        }

        return NeededDrafts.Among(candidates, some => IsSound([.. some, .. group]));
    }

    /// <summary>The other drafts that touch a calculation that the group touches, in the order of import.</summary>
    private List<Release> RelatedTo(List<Release> group)
    {
        var touched = withAllDrafts.Dependants(group);
        return [.. now.Drafts.Except(group).Where(other => withAllDrafts.Dependants([other]).Overlaps(touched))];
    }

    private bool IsSound(List<Release> drafts) =>
        !ReleaseChecks.HasErrors(ReleaseChecks.Run(now, drafts, withdrawals: [], today).Values);
}
