namespace Pensions.Rules.Application.Releasing.Checks;

/// <summary>Every check on a change to what is in force. Import, review and approval all run the same ones.</summary>
internal static class ReleaseChecks
{
    private const int MostOfAKind = 50;

    /// <returns>The findings for each draft and withdrawal.</returns>
    public static Dictionary<Release, List<Finding>> Run(
        Knowledge now,
        IReadOnlyList<Release> drafts,
        IReadOnlyList<Release> withdrawals,
        LocalDate today
    )
    {
        var (before, after) = (now.Catalogue, now.Catalogue.Without(withdrawals.Contains).With(drafts));
        var findings = withdrawals.ToDictionary(release => release, _ => new List<Finding>());
        foreach (var draft in drafts)
        {
            findings[draft] =
            [
                .. draft.IsWorkflow
                    ? WorkflowChecks.Warnings(draft, before, after)
                    : FactorChecks.Run(draft.Issue, before, after),
            ];
            if (draft.EffectiveFrom < today)
                findings[draft]
                    .Add(
                        Finding.Warning(
                            "backdated",
                            $"It takes effect from {Show.Date(draft.EffectiveFrom)}, which is past. Cases already worked may need recalculating."
                        )
                    );
        }

        foreach (
            var (blame, finding) in WorkflowChecks.Run(
                [.. drafts, .. withdrawals],
                before,
                after,
                [.. now.Shelf, .. drafts]
            )
        )
            findings[blame].Add(finding);
        return findings.ToDictionary(found => found.Key, found => Trim(found.Value));
    }

    /// <summary>As <see cref="Run"/>; but where drafts are sound only beside others that are waiting, it says so instead of failing them.</summary>
    public static Dictionary<Release, List<Finding>> RunBesideWaiting(
        Knowledge now,
        IReadOnlyList<Release> drafts,
        LocalDate today
    )
    {
        var alone = Run(now, drafts, [], today);
        var others = now.Waiting.Where(state => state.IsDraft).Select(state => state.Release).Except(drafts).ToList();
        if (others.Count == 0 || drafts.All(draft => !alone[draft].Exists(finding => finding.IsError())))
            return alone;

        var together = Run(now, [.. others, .. drafts], [], today);
        var needs = Finding.Warning(
            "needs-other-draft",
            $"It works only beside a draft that is waiting ({Show.Either(others.Select(other => other.Id))}). Approve them together."
        );
        return together.Values.Any(found => found.Exists(finding => finding.IsError()))
            ? alone
            : drafts.ToDictionary(draft => draft, draft => together[draft].Append(needs).ToList());
    }

    /// <summary>Errors first, and not so many of one kind that the rest are lost.</summary>
    public static List<Finding> Trim(IEnumerable<Finding> findings) =>
        [
            .. findings
                .Distinct()
                .OrderByDescending(finding => finding.IsError())
                .GroupBy(finding => (finding.Severity, finding.Code, finding.Table))
                .SelectMany(kind =>
                    kind.Count() <= MostOfAKind + 1
                        ? kind
                        : kind.Take(MostOfAKind)
                            .Append(
                                new Finding(
                                    kind.Key.Severity,
                                    kind.Key.Code,
                                    $"There are {Show.Count(kind.Count() - MostOfAKind)} more like this."
                                )
                                {
                                    Table = kind.Key.Table,
                                }
                            )
                ),
        ];
}
