using Pensions.Rules.Application.Releases.Checks;

namespace Pensions.Rules.Application.Releases;

/// <summary>Changes that would be approved as one, and what the checks find. Review and approval share it.</summary>
internal sealed class CheckedChanges
{
    private readonly Knowledge now;
    private readonly List<WaitingChange> changes;

    public CheckedChanges(Knowledge now, List<WaitingChange> changes, LocalDate today)
    {
        this.now = now;
        this.changes = changes;
        Drafts = ReleasesOf(ChangeKind.Import);
        Withdrawals = ReleasesOf(ChangeKind.WithdrawalRequest);
        ByRelease = ReleaseChecks.Run(now, Drafts, Withdrawals, today);
        var order = new ExportOrderCheck(now, Drafts);
        foreach (var import in changes.Where(change => change.Kind == ChangeKind.Import))
        {
            ByRelease[import.Release!].AddRange(order.Run(import.Release!));

            // What was found in the files can no longer be seen in the release.
            ByRelease[import.Release!].AddRange(import.Request.FindingsFor(import.Release!));
        }

        NameRejectedDrafts();
    }

    public List<Release> Drafts { get; }

    public List<Release> Withdrawals { get; }

    public Dictionary<Release, List<Finding>> ByRelease { get; }

    /// <summary>Whether these take some of an upgrade's waiting drafts, and leave others.</summary>
    public bool SplitsUpgrade
    {
        get
        {
            var upgrade = now.UpgradeReleases();
            return upgrade.Exists(Drafts.Contains) && !upgrade.TrueForAll(Drafts.Contains);
        }
    }

    /// <summary>Adds an error for each draft that is named before a rival which must come first.</summary>
    public void RequireOrderOfImport()
    {
        var order = new ImportOrderCheck(now, Drafts);
        Drafts.ForEach(draft => ByRelease[draft].AddRange(order.Run(draft)));
    }

    public List<Finding> For(WaitingChange change) => change.Release is { } release ? ByRelease[release] : [];

    /// <summary>Every finding, with the release that it is about.</summary>
    public List<Finding> NamedFindings() =>
        [
            .. from found in ByRelease
            from finding in found.Value
            select finding with
            {
                Release = found.Key.Id,
                ReleaseName = found.Key.Name,
            },
        ];

    /// <summary>Refuses errors, and warnings that have no reason.</summary>
    public ApprovedChanges Accept(string? reason)
    {
        var findings = ByRelease.Count > 1 ? NamedFindings() : [.. ByRelease.Values.SelectMany(found => found)];
        RefuseErrors(findings.FindAll(finding => finding.IsError()));
        if (findings.Exists(NeedsReason) && reason is null)
        {
            var warnings = Show.Count(findings.Count, "warning");
            var message = $"Nothing was approved. Read the {warnings}, and give a reason for accepting.";
            throw new PensionsException(Failure.Refused, message)
            {
                Findings = findings,
                Remedy = Remedy.AcceptWarnings,
            };
        }

        return new ApprovedChanges(Drafts)
        {
            Withdrawals = Withdrawals,
            Resumptions = changes.FindAll(change => change.Id.IsResumption).ConvertAll(change => change.Id.Value),
            Warnings = ByRelease,
            Reason = reason,
        };
    }

    /// <summary>Programs have always been able to withdraw a set's only factors without one, and still can.</summary>
    private static bool NeedsReason(Finding warning) => warning.Code != WithdrawalCheck.LeavesNoFactorsCode;

    private static Finding MayBeNeeded(ReleaseState rejected) =>
        Finding.Error(
            "draft-rejected",
            $"It may need draft {rejected.Id} of {rejected.Release.Name}, which {rejected.Rejected!.By} rejected. "
                + "Export that, import it again, and approve the new draft with these."
        );

    /// <summary>Without one of its drafts an upgrade has errors by the hundred, none of which gives the cause.</summary>
    private void NameRejectedDrafts()
    {
        var broken = now.UpgradeReleases().Find(HasErrors);
        if (broken is null)
        {
            return;
        }

        var rejected = now.States.Where(state => state.IsFromUpgrade && state.Rejected is not null);
        ByRelease[broken].InsertRange(0, rejected.Select(MayBeNeeded));

        bool HasErrors(Release draft) => ByRelease.GetValueOrDefault(draft)?.Exists(found => found.IsError()) == true;
    }

    private void RefuseErrors(List<Finding> errors)
    {
        if (errors.Count == 0)
        {
            return;
        }

        var cause = CauseOf(errors);
        throw new PensionsException(Failure.Refused, $"Nothing was approved, because the checks find errors. {cause}")
        {
            Findings = errors,
            Remedy = SplitsUpgrade ? Remedy.ReviewUpgrade : Remedy.None,
        };
    }

    private string CauseOf(List<Finding> errors)
    {
        if (SplitsUpgrade)
        {
            return "The drafts of an upgrade need each other, and some were left out.";
        }

        return errors.TrueForAll(error => error.Code == ExportOrderCheck.Code)
            ? "Drafts of one date must be approved in the order of their import."
            : "Factors and a workflow that need each other must be approved together.";
    }

    private List<Release> ReleasesOf(ChangeKind kind) =>
        changes.FindAll(change => change.Kind == kind).ConvertAll(change => change.Release!);
}
