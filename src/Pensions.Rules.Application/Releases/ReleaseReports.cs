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

    /// <summary>As <see cref="Brief"/>, and with how much of it is still in force.</summary>
    public static ReleaseReport Listed(ReleaseState state, Knowledge now)
    {
        if (!state.IsLive)
        {
            return Brief(state);
        }

        var release = state.Release;
        return Brief(state) with
        {
            StillUnconfirmed = release.IsUnconfirmed ? Confirmations.ItemsInForce(release, now.Catalogue) : null,
            ReplacedBy = SuccessorsOf(release, now.Catalogue) is [_, ..] successors ? successors : null,
        };
    }

    /// <summary>What is waiting is checked afresh, since what is in force may have changed since it was asked for.</summary>
    public static ReleaseReport Full(ReleaseState state, Knowledge now, LocalDate today)
    {
        var release = state.Release;
        if (state.Status == ReleaseStatus.WithdrawalWaiting)
        {
            return WithFindings(state, ReleaseChecks.Run(now, drafts: [], [release], today)[release], now);
        }

        var findings = (state.Approved ?? state.Imported).FindingsFor(release);
        if (state.IsDraft)
        {
            findings.AddRange(ReleaseChecks.RunBesideWaiting(now, [release], today)[release]);
            findings.AddRange(new ExportOrderCheck(now, [release]).Run(release));
        }

        if (state.Withdrawn is { } withdrawal)
        {
            findings.AddRange(withdrawal.FindingsFor(release));
        }

        return WithFindings(state, findings, now);
    }

    public static ReleaseReport WithFindings(ReleaseState state, List<Finding> findings, Knowledge now) =>
        Listed(state, now) with
        {
            WithdrawalRejected = Act.Of(state.WithdrawalRejected),
            Source = state.Source(),
            Confirmation = Confirmations.Of(state, now, together: []),
            Findings = findings,
            Constants = ConstantsOf(state.Release, ConstantUnits.In(now)),
            Position = now.Position,
        };

    /// <param name="now">What is known.</param>
    /// <param name="name">Only those of this set or calculation.</param>
    /// <param name="status">Only the releases with this status, and no suspensions.</param>
    public static ReleaseList List(Knowledge now, string? name, ReleaseStatus? status)
    {
        var releases = now.States.Where(state =>
            IsNamed(state.Release.Name) && (status is null || state.Status == status)
        );
        var suspensions = status is null ? now.Suspensions.Where(state => IsNamed(state.Calculation)) : [];
        return List(now, releases, suspensions);

        bool IsNamed(string own) => name is null || own == name;
    }

    /// <summary>Only the releases and the suspensions that these changes were about.</summary>
    public static ReleaseList List(Knowledge now, IReadOnlyList<ChangeId> changes) =>
        List(
            now,
            now.States.Where(state => changes.Contains(ChangeId.Of(state.Id))),
            now.Suspensions.Where(state => changes.Contains(ChangeId.Resuming(state.Calculation)))
        );

    private static List<Successor> SuccessorsOf(Release release, Catalogue catalogue)
    {
        var bySuccessor = release.Subjects.GroupBy(SuccessorFor).Where(items => items.Key is not null);
        return
        [
            .. from items in bySuccessor
            let successor = items.Key!
            orderby successor.EffectiveFrom
            select new Successor(ReleaseId.Of(successor), successor.EffectiveFrom, [.. items.OfType<string>()]),
        ];

        Release? SuccessorFor(string? item)
        {
            var lineage = catalogue.LineageOf(release.IsWorkflow, release.Name, item);
            var governing = lineage.On(release.EffectiveFrom);
            return governing == release ? lineage.After(release.EffectiveFrom) : governing;
        }
    }

    private static WaitingResumption ResumptionOf(IGrouping<string, SuspensionState> lifted)
    {
        var request = lifted.Last().Resuming!;
        return new WaitingResumption(lifted.Key, Act.Of(request), [.. lifted.Select(SuspensionReport.Of)])
        {
            RequestedBy = request.By,
        };
    }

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
        var toLift = suspensions.Where(state => state.IsInForce && state.Resuming is not null);
        return new ReleaseList([.. reports], [.. suspensions.Select(SuspensionReport.Listed)])
        {
            Resumptions = [.. toLift.GroupBy(state => state.Calculation).Select(ResumptionOf)],
            Position = now.Position,
        };
    }
}
