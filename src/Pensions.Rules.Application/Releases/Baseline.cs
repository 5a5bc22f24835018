namespace Pensions.Rules.Application.Releases;

/// <summary>
/// What a draft takes over from. Where changes are approved together, that may be another of the drafts, or a release
/// that a withdrawal brings back. Held against what is in force, a draft that undid one of those would show no change.
/// </summary>
internal static class Baseline
{
    /// <param name="draft">The draft that is to be compared.</param>
    /// <param name="inForce">What is in force before the approval.</param>
    /// <param name="drafts">All those of the approval, in its order.</param>
    /// <param name="withdrawals">The releases that it withdraws.</param>
    public static Catalogue Of(
        Release draft,
        Catalogue inForce,
        IEnumerable<Release> drafts,
        IEnumerable<Release> withdrawals
    )
    {
        var earlierDrafts = drafts.Where(other => other.IsOf(draft) && other.EffectiveFrom < draft.EffectiveFrom);
        var withDrafts = inForce.With(earlierDrafts);
        var withdrawn = withdrawals.Where(draft.IsOf).ToList();
        if (withdrawn.Count == 0)
        {
            return withDrafts;
        }

        // If nothing comes back, the withdrawn release is still the best thing to hold its successor against.
        var withAll = withDrafts.Without(withdrawn.Contains);
        return CountGoverned(draft, withAll) == CountGoverned(draft, withDrafts) ? withAll : withDrafts;
    }

    private static int CountGoverned(Release draft, Catalogue catalogue) =>
        catalogue.LineagesOf(draft).Count(lineage => lineage.On(draft.EffectiveFrom) is not null);
}
