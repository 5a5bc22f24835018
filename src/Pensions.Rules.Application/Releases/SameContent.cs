namespace Pensions.Rules.Application.Releases;

/// <summary>Finds the release that already says what a new one would, waiting or in force, for that date.</summary>
internal static class SameContent
{
    public static Release? Find(Release release, Knowledge now)
    {
        var waiting = now.Drafts.Where(draft => draft.IsOf(release) && draft.EffectiveFrom == release.EffectiveFrom);
        if (release.IsWorkflow)
        {
            return waiting.FirstOrDefault(draft => HasSameRules(release, draft)) ?? StayingInForce(release, now);
        }

        if (release.Header.Items.Length == 0)
        {
            return null;
        }

        // The same figures may come again only so that the set remembers their scheme.
        var newSchemes = NewSchemes(release, now.Catalogue);
        var supplier = newSchemes.Count == 0 ? StayingInForce(release, now) : null;
        return supplier
            ?? waiting.FirstOrDefault(draft => HasSameFactors(release, draft) && HasSchemes(draft, newSchemes));
    }

    /// <summary>What is in force may be imported again so as to end a change that an earlier draft would make.</summary>
    private static Release? StayingInForce(Release release, Knowledge now)
    {
        var afterEarlierDrafts = Baseline.Of(release, now.Catalogue, now.Drafts, withdrawals: []);
        return InForce(release, afterEarlierDrafts) is null ? null : InForce(release, now.Catalogue);
    }

    private static Release? InForce(Release release, Catalogue catalogue)
    {
        if (!release.IsWorkflow)
        {
            return FactorsInForce(release, catalogue);
        }

        var rules = catalogue.Workflow(release.Name, release.EffectiveFrom);
        return rules is not null && HasSameRules(release, rules) ? rules : null;
    }

    private static List<string> NewSchemes(Release release, Catalogue catalogue)
    {
        var matcher = new TableMatcher(catalogue, release.Name, release.EffectiveFrom);
        return [.. release.Issue.SchemeNames.Where(scheme => !matcher.IsOwnScheme(scheme))];
    }

    private static bool HasSchemes(Release draft, List<string> schemes) =>
        schemes.TrueForAll(draft.Issue.SchemeNames.Contains);

    /// <summary>The date is part of the content, and the one in force may be from an earlier date.</summary>
    private static bool HasSameRules(Release release, Release other)
    {
        var redated = other.Source with { EffectiveFrom = release.EffectiveFrom };
        return redated.Canonical() == release.Content;
    }

    private static bool HasSameFactors(Release release, Release other) =>
        other.Header.Items.SequenceEqual(release.Header.Items)
        && release.Header.Items.All(item => AgreeOn(item, release, other));

    /// <summary>Several releases may supply the items between them, and then the latest stands for all.</summary>
    private static Release? FactorsInForce(Release release, Catalogue catalogue)
    {
        var suppliers = new List<Release>();
        foreach (var item in release.Header.Items)
        {
            var supplier = catalogue.Factor(release.Name, item, release.EffectiveFrom).Release;
            if (supplier is null || !AgreeOn(item, release, supplier))
            {
                return null;
            }

            suppliers.Add(supplier);
        }

        return suppliers.MaxBy(supplier => supplier.EffectiveFrom);
    }

    private static bool AgreeOn(string item, Release release, Release other)
    {
        var offered = new Provision(release.Name, item, release);
        var existing = new Provision(release.Name, item, other);
        if (offered.IsUnconfirmed != existing.IsUnconfirmed)
        {
            // The same figures from their source confirm a copy, and that is a change.
            return false;
        }

        if (offered.Table is { } table && existing.Table is { } existingTable)
        {
            var reviewAfter = table.Labels.ReviewAfter;
            var keepsReviewDate = reviewAfter is null || reviewAfter == existingTable.Labels.ReviewAfter;
            return keepsReviewDate && table.HasSameFigures(existingTable);
        }

        if (offered.Constant is { } constant && existing.Constant is { } existingConstant)
        {
            var keepsReviewDate = constant.ReviewAfter is null || constant.ReviewAfter == existingConstant.ReviewAfter;
            return keepsReviewDate && constant.Value.Equals(existingConstant.Value);
        }

        var bothWithdrawIt = !offered.Exists && !existing.Exists;
        return bothWithdrawIt;
    }
}
