using Pensions.Rules.Application.Releases.Checks;

namespace Pensions.Rules.Application.Releases;

/// <summary>Makes reports of releases from what the ledger says of them.</summary>
internal static class ReleaseReports
{
    public static ReleaseKind KindOf(Release release) =>
        release.IsWorkflow ? ReleaseKind.Workflow : ReleaseKind.Factors;

    /// <summary>All that is known without reading its content.</summary>
    public static ReleaseReport Brief(ReleaseState state)
    {
        var header = state.Release.Header;
        return new ReleaseReport(
            state.Id,
            KindOf(state.Release),
            header.Name,
            header.EffectiveFrom,
            state.Status,
            header.Sha256,
            [.. header.Items],
            Act.Of(state.Imported)
        )
        {
            Approved = Act.Of(state.Approved),
            Rejected = Act.Of(state.Rejected),
            WithdrawalRequested = Act.Of(state.Withdrawing),
            Withdrawn = Act.Of(state.Withdrawn),
            FromUpgrade = state.IsFromUpgrade ? true : null,
            Unconfirmed = header.IsUnconfirmed ? true : null,
        };
    }

    /// <summary>As <see cref="Brief"/>, and with how much of an unconfirmed release is still in force.</summary>
    public static ReleaseReport Listed(ReleaseState state, Knowledge now)
    {
        if (!state.IsLive || !state.Release.IsUnconfirmed)
        {
            return Brief(state);
        }

        return Brief(state) with
        {
            StillUnconfirmed = Confirmations.ItemsInForce(state.Release, now.Catalogue),
        };
    }

    /// <summary>A draft is checked afresh, since what is in force may have changed since it was imported.</summary>
    public static ReleaseReport Full(ReleaseState state, Knowledge now, LocalDate today)
    {
        var release = state.Release;
        var findings = (state.Approved ?? state.Imported).FindingsFor(release);
        if (state.IsDraft)
        {
            findings.AddRange(ReleaseChecks.RunBesideWaiting(now, [release], today)[release]);
        }

        return WithFindings(state, findings, now);
    }

    public static ReleaseReport WithFindings(ReleaseState state, List<Finding> findings, Knowledge now) =>
        Listed(state, now) with
        {
            Source = state.Source(),
            Confirmation = Confirmations.Of(state, now, together: []),
            Findings = findings,
            Constants = ConstantsOf(state.Release, ConstantUnits.In(now)),
        };

    public static ReleaseList List(Knowledge now) => List(now, now.States, now.Suspensions);

    /// <summary>Only the releases and the suspensions that these changes were about.</summary>
    public static ReleaseList List(Knowledge now, IReadOnlyList<ChangeId> changes) =>
        List(
            now,
            now.States.Where(state => changes.Contains(ChangeId.Of(state.Id))),
            now.Suspensions.Where(state => changes.Contains(ChangeId.Resuming(state.Calculation)))
        );

    private static List<SetConstant> ConstantsOf(Release release, ConstantUnits units) =>
        release.IsWorkflow
            ? []
            : [.. release.Issue.Constants.Select(constant => units.Describe(release.Name, constant))];

    private static ReleaseList List(
        Knowledge now,
        IEnumerable<ReleaseState> releases,
        IEnumerable<SuspensionState> suspensions
    )
    {
        var ordered = releases
            .OrderBy(state => state.Release.Name, StringComparer.Ordinal)
            .ThenBy(state => state.Release.EffectiveFrom);
        var reports = ordered.Select(state => Listed(state, now));
        return new ReleaseList([.. reports], [.. suspensions.Select(SuspensionReport.Of)]);
    }
}
