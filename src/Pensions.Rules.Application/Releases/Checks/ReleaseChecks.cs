namespace Pensions.Rules.Application.Releases.Checks;

/// <summary>Every check on a change to what is in force. Import, review and approval all run the same ones.</summary>
internal static class ReleaseChecks
{
    public const string BackdatedCode = "backdated";
    public const string NeedsOtherDraftCode = "needs-other-draft";

    private const int MostOfAKind = 50;

    /// <returns>The findings for each draft and withdrawal.</returns>
    public static Dictionary<Release, List<Finding>> Run(
        Knowledge now,
        IReadOnlyList<Release> drafts,
        IReadOnlyList<Release> withdrawals,
        LocalDate today
    )
    {
        var before = now.Catalogue;
        var after = before.Without(withdrawals.Contains).With(drafts);
        var findings = withdrawals.ToDictionary(
            release => release,
            release => WithdrawalCheck.Run(release, before, after)
        );
        foreach (var draft in drafts)
        {
            var baseline = Baseline.Of(draft, before, drafts, withdrawals);
            findings[draft] = draft.IsWorkflow
                ? WorkflowWarnings.For(draft, before, after)
                : FactorChecks.Run(draft.Issue, baseline, after, [.. now.Drafts.Except(drafts)]);
            findings[draft].AddRange(BundledDraftCheck.Run(draft, now, after));
            findings[draft].AddRange(UnconfirmedCheck.Run(draft, before, after));
            findings[draft].AddRange(OlderIssueCheck.Run(draft, baseline));
            if (draft.EffectiveFrom < today && !Confirmations.OnlyConfirms(draft, before))
            {
                findings[draft].Add(Backdated(draft));
            }
        }

        var check = new BreakageCheck([.. drafts, .. withdrawals], [.. now.EverApproved, .. drafts]);
        foreach (var blamed in check.Run(before, after).GroupBy(breakage => breakage.Blame))
        {
            var errors = blamed.Where(breakage => breakage.Finding.IsError()).ToList();
            if (errors.Count > 0 && withdrawals.Contains(blamed.Key))
            {
                findings[blamed.Key].Add(WithdrawalCheck.StillNeeded(errors.Select(error => error.Workflow)));
            }

            findings[blamed.Key].AddRange(blamed.Select(breakage => breakage.Finding));
        }

        return findings.ToDictionary(found => found.Key, found => Trim(found.Value));
    }

    /// <summary>
    /// As <see cref="Run"/>; but where drafts are sound only beside others that are waiting, it says so instead of
    /// failing them.
    /// </summary>
    public static Dictionary<Release, List<Finding>> RunBesideWaiting(
        Knowledge now,
        IReadOnlyList<Release> drafts,
        LocalDate today
    )
    {
        var alone = Run(now, drafts, withdrawals: [], today);
        var others = HasErrors(alone.Values) ? WaitingWith(drafts, now) : [];
        if (others.Count == 0)
        {
            return alone;
        }

        var together = Beside(others);
        if (HasErrors(together.Values))
        {
            return alone;
        }

        // An upgrade is approved whole, and trying its dozens of drafts one by one takes many seconds.
        var needed = others.Exists(now.UpgradeReleases().Contains)
            ? others
            : NeededDrafts.Among(others, some => !HasErrors(Beside(some).Values));
        var findings = needed.Count == others.Count ? together : Beside(needed);
        var warning = NeedsOthers(needed, now);
        return drafts.ToDictionary(draft => draft, draft => findings[draft].Append(warning).ToList());

        Dictionary<Release, List<Finding>> Beside(List<Release> waiting) =>
            Run(now, [.. waiting, .. drafts], withdrawals: [], today);
    }

    public static bool HasErrors(IEnumerable<List<Finding>> byRelease) =>
        byRelease.Any(findings => findings.Exists(finding => finding.IsError()));

    /// <summary>Errors first, and not so many of one kind that the rest are lost.</summary>
    public static List<Finding> Trim(IEnumerable<Finding> findings)
    {
        var errorsFirst = findings.Distinct().OrderByDescending(finding => finding.IsError());
        var kinds = errorsFirst.GroupBy(finding => new
        {
            finding.Severity,
            finding.Code,
            finding.Table,
        });
        return [.. kinds.SelectMany(kind => Shortened([.. kind]))];
    }

    /// <summary>The other drafts that share a calculation with these, or with one that does, in the order of import.</summary>
    private static List<Release> WaitingWith(IReadOnlyList<Release> drafts, Knowledge now)
    {
        var others = now.Drafts.Except(drafts).ToList();
        var catalogue = now.Catalogue.With([.. others, .. drafts]);
        var touched = catalogue.Dependants(drafts);
        var related = new HashSet<Release>();
        while (others.Find(IsNewlyRelated) is { } next)
        {
            related.Add(next);
            touched.UnionWith(catalogue.Dependants([next]));
        }

        return others.FindAll(related.Contains);

        bool IsNewlyRelated(Release other) =>
            !related.Contains(other) && catalogue.Dependants([other]).Overlaps(touched);
    }

    private static Finding NeedsOthers(List<Release> others, Knowledge now)
    {
        var upgrade = now.UpgradeReleases();
        var names = others.Except(upgrade).Select(other => other.Id).ToList();
        var includesUpgrade = others.Exists(upgrade.Contains);
        if (includesUpgrade)
        {
            names.Add("one of the upgrade's");
        }

        var waiting =
            includesUpgrade || names.Count == 1
                ? $"a draft that is waiting ({Show.Either(names)})"
                : $"drafts that are waiting ({Show.All(names)})";
        return Finding.Warning(NeedsOtherDraftCode, $"It works only beside {waiting}. Approve them together.");
    }

    private static List<Finding> Shortened(List<Finding> alike)
    {
        // A line to say that there is one more would be no shorter than that one.
        var surplus = alike.Count - MostOfAKind;
        if (surplus <= 1)
        {
            return alike;
        }

        var first = alike[0];
        var rest = new Finding(first.Severity, first.Code, $"There are {Show.Count(surplus)} more like this.")
        {
            Table = first.Table,
        };
        return [.. alike[..MostOfAKind], rest];
    }

    private static Finding Backdated(Release draft) =>
        Finding.Warning(
            BackdatedCode,
            $"It takes effect from {Show.Date(draft.EffectiveFrom)}, which is past. "
                + "Cases already worked may need recalculating."
        );
}
