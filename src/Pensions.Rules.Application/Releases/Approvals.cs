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
            changes = WaitingChange.RequireAll(now, ids);
            changes.ForEach(change => change.RefuseIfAskedBy(actor));
            var approved = new CheckedChanges(now, changes, workspace.Today).Accept(reason);
            return ChangeEntries.Approval(actor, approved);
        }
    }

    public ReleaseList Reject(ChangeId id, string reason, Actor actor, CancellationToken cancellationToken)
    {
        var why = LedgerText.Reason(reason);
        List<ChangeId> rejected = [];
        var after = workspace.Change(Decide, cancellationToken);
        return ReleaseReports.List(after, rejected);

        Action<Transaction> Decide(Knowledge now)
        {
            rejected = WaitingChange.RequireAll(now, [id]).ConvertAll(change => change.Id);
            var entries = rejected.ConvertAll(each =>
                ChangeEntries.About(ChangeKind.Rejection, actor, each.Value, why)
            );
            return transaction => entries.ForEach(entry => transaction.Append(entry));
        }
    }

    public ReleaseReport AskToWithdraw(ReleaseId id, string reason, Actor actor, CancellationToken cancellationToken)
    {
        var why = LedgerText.Reason(reason);
        var fullId = id;
        var after = Append(Decide, cancellationToken);
        var asked = after.Require(fullId);
        return ReleaseReports.Listed(asked, after) with { Confirmation = Confirmations.Of(asked, after, together: []) };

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
