using Pensions.Rules.Application.Releases.Checks;

namespace Pensions.Rules.Application.Releases;

/// <summary>Asks for, approves and rejects the changes to what is in force.</summary>
internal sealed class Approvals(Workspace workspace)
{
    public ReleaseList Approve(
        IReadOnlyList<ChangeId> ids,
        string? acceptWarnings,
        Actor actor,
        CancellationToken cancellationToken
    )
    {
        if (ids.Count == 0)
        {
            throw PensionsException.Refused("Name at least one release to approve.");
        }

        var reason = acceptWarnings is null
            ? null
            : LedgerText.Line(acceptWarnings, "The reason for accepting the warnings", Limits.ReasonLength);
        List<WaitingChange> changes = [];
        var after = Append(Decide, cancellationToken);
        return ReleaseReports.List(after, changes.ConvertAll(change => change.Id));

        Subject Decide(Knowledge now)
        {
            changes = [.. ids.Select(id => WaitingChange.Require(now, id)).DistinctBy(change => change.Id)];
            changes.ForEach(change => change.RefuseIfAskedBy(actor));
            return ChangeEntries.Approval(actor, Check(now, changes, reason));
        }
    }

    public ReleaseList Reject(ChangeId id, string reason, Actor actor, CancellationToken cancellationToken)
    {
        var why = LedgerText.Reason(reason);
        var rejected = id;
        var after = Append(Decide, cancellationToken);
        return ReleaseReports.List(after, [rejected]);

        Subject Decide(Knowledge now)
        {
            rejected = WaitingChange.Require(now, id).Id;
            return ChangeEntries.About(ChangeKind.Rejection, actor, rejected.Value, why);
        }
    }

    public ReleaseReport AskToWithdraw(ReleaseId id, string reason, Actor actor, CancellationToken cancellationToken)
    {
        var why = LedgerText.Reason(reason);
        var fullId = id;
        var after = Append(Decide, cancellationToken);
        return ReleaseReports.Brief(after.Require(fullId));

        Subject Decide(Knowledge now)
        {
            var state = now.Require(id);
            if (state.IsDraft)
            {
                throw PensionsException.Conflict(
                    $"Release {state.Id} is a draft, so it is not in force. Reject it instead."
                );
            }

            if (state.Status != ReleaseStatus.Approved)
            {
                throw PensionsException.Conflict(
                    $"Release {state.Id} cannot be withdrawn: its status is '{state.Status.Name()}'."
                );
            }

            fullId = state.Id;
            return ChangeEntries.About(ChangeKind.WithdrawalRequest, actor, fullId.Value, why);
        }
    }

    public SuspensionReport Suspend(
        string calculation,
        LocalDate from,
        string reason,
        Actor actor,
        CancellationToken cancellationToken
    )
    {
        var why = LedgerText.Reason(reason);
        return LatestSuspension(Append(Decide, cancellationToken), calculation);

        Subject Decide(Knowledge now)
        {
            now.Catalogue.RequireWorkflow(calculation);
            return ChangeEntries.Suspension(actor, calculation, from, why);
        }
    }

    public SuspensionReport AskToResume(
        string calculation,
        string? reason,
        Actor actor,
        CancellationToken cancellationToken
    )
    {
        var why = reason is null ? null : LedgerText.Reason(reason);
        return LatestSuspension(Append(Decide, cancellationToken), calculation);

        Subject Decide(Knowledge now)
        {
            var suspension = now.SuspensionsInForce(calculation).LastOrDefault()
                ?? throw PensionsException.Conflict($"{Show.Quoted(calculation)} is not suspended.");
            if (suspension.Resuming is { } request)
            {
                throw PensionsException.Conflict(
                    $"{request.By} has already asked to resume {calculation}. A second person must approve it."
                );
            }

            return ChangeEntries.About(ChangeKind.ResumptionRequest, actor, calculation, why);
        }
    }

    private static SuspensionReport LatestSuspension(Knowledge now, string calculation) =>
        SuspensionReport.Of(now.Suspensions.Last(state => state.Calculation == calculation));

    private static void RefuseUnlessAccepted(List<Finding> findings, string? reason)
    {
        var errors = findings.FindAll(finding => finding.IsError());
        if (errors.Count > 0)
        {
            throw PensionsException.Refused(
                "Nothing was approved, because the checks find errors. "
                    + "Factors and a workflow that need each other must be approved together.",
                errors
            );
        }

        if (findings.Count > 0 && reason is null)
        {
            var warnings = Show.Count(findings.Count, "warning");
            var message = $"Nothing was approved. Read the {warnings}, and give a reason for accepting.";
            throw new PensionsException(Failure.Refused, message)
            {
                Findings = findings,
                Remedy = Remedy.AcceptWarnings,
            };
        }
    }

    /// <summary>Runs every check on the changes together, and refuses them unless what it finds is accepted.</summary>
    private ApprovedChanges Check(Knowledge now, List<WaitingChange> changes, string? reason)
    {
        var imports = changes.FindAll(change => change.Kind == ChangeKind.Import);
        var drafts = imports.ConvertAll(change => change.Release!);
        var withdrawals = changes
            .FindAll(change => change.Kind == ChangeKind.WithdrawalRequest)
            .ConvertAll(change => change.Release!);
        var resumptions = changes.FindAll(change => change.Id.IsResumption).ConvertAll(change => change.Id.Value);

        var findings = ReleaseChecks.Run(now, drafts, withdrawals, workspace.Today);
        foreach (var import in imports)
        {
            // What was found in the files can no longer be seen in the release.
            findings[import.Release!].AddRange(import.Request.FindingsFor(import.Release!));
        }

        RefuseUnlessAccepted([.. findings.Values.SelectMany(found => found)], reason);
        return new ApprovedChanges(drafts)
        {
            Withdrawals = withdrawals,
            Resumptions = resumptions,
            Warnings = findings,
            Reason = reason,
        };
    }

    private Knowledge Append(Func<Knowledge, Subject> decide, CancellationToken cancellationToken)
    {
        return workspace.Change(Decide, cancellationToken);

        Action<Transaction> Decide(Knowledge now)
        {
            var entry = decide(now);
            return transaction => transaction.Append(entry);
        }
    }
}
