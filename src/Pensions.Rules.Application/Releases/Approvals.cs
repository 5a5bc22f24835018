namespace Pensions.Rules.Application.Releases;

/// <summary>Asks for, approves and rejects the changes to what is in force.</summary>
internal sealed class Approvals(Workspace workspace)
{
    public ReleaseList Approve(ApproveRequest request, Actor actor, CancellationToken cancellationToken)
    {
        if (request.Changes.Count == 0)
        {
            throw PensionsException.Refused("Name at least one release to approve.");
        }

        var reason = request.AcceptWarnings is { } given
            ? LedgerText.Line(given, "The reason for accepting the warnings", Limits.ReasonLength)
            : null;
        RefuseIfOtherStore(request.StoreId, "approved");
        var seen = request.Seen is { } position ? new SeenChanges(workspace, position, "approved") : null;
        List<Decision> decisions = [];
        return Report(Append(Decide, cancellationToken), decisions);

        Subject Decide(Knowledge now)
        {
            seen?.RefuseIfOtherRequests(now, request.Changes);
            var changes = WaitingChange.RequireAll(now, request.Changes);
            changes.ForEach(change => change.RefuseIfAskedBy(actor));
            var found = new CheckedChanges(now, changes, workspace.Today);
            if (seen is not null)
            {
                seen.RefuseIfOtherEffect(now, changes, found, workspace.Today);
                found.RequireOrderOfImport();
            }

            var approved = found.Accept(reason);
            decisions = changes.ConvertAll(change =>
                change.Decided(isApproved: true) with
                {
                    Warnings = found.For(change),
                }
            );
            return ChangeEntries.Approval(actor, approved);
        }
    }

    public ReleaseList Reject(RejectRequest request, Actor actor, CancellationToken cancellationToken)
    {
        var why = LedgerText.Reason(request.Reason);
        RefuseIfOtherStore(request.StoreId, "rejected");
        var seen = request.Seen is { } position ? new SeenChanges(workspace, position, "rejected") : null;
        List<Decision> decisions = [];
        return Report(workspace.Change(Decide, cancellationToken), decisions);

        Action<Transaction> Decide(Knowledge now)
        {
            seen?.RefuseIfOtherRequests(now, [request.Change]);
            decisions = WaitingChange
                .RequireAll(now, [request.Change])
                .ConvertAll(change => change.Decided(isApproved: false));
            var entries = decisions.ConvertAll(each => ChangeEntries.About(ChangeKind.Rejection, actor, each.Id, why));
            return transaction => entries.ForEach(entry => transaction.Append(entry));
        }
    }

    public ReleaseReport AskToWithdraw(ReleaseId id, string reason, Actor actor, CancellationToken cancellationToken)
    {
        var why = LedgerText.Reason(reason);
        var fullId = id;
        var after = Append(Decide, cancellationToken);
        return ReleaseReports.Full(after.Require(fullId), after, workspace.Today) with
        {
            Store = workspace.Read().Store,
        };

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

    /// <returns>The latest of its suspensions, with all that would be lifted.</returns>
    public SuspensionReport AskToResume(
        string calculation,
        string? reason,
        Actor actor,
        CancellationToken cancellationToken
    )
    {
        var why = reason is null ? null : LedgerText.Reason(reason);
        var after = Append(Decide, cancellationToken);
        return LatestSuspension(after, calculation) with
        {
            Lifts = [.. after.SuspensionsInForce(calculation).Select(SuspensionReport.Of)],
            Position = after.Position,
        };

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

    /// <summary>Those of the same approval that have its date, and govern some or all of it in its place.</summary>
    private static List<ReleaseId>? ReplacingAtOnce(Decision decision, Knowledge after)
    {
        if (decision is not { Approved: true, Kind: RequestKind.Draft })
        {
            return null;
        }

        var release = after.Require(new ReleaseId(decision.Id)).Release;
        var others = after.Catalogue.GoverningRivalsOf(release).Select(ReleaseId.Of).ToList();
        return others.Count == 0 ? null : others;
    }

    private void RefuseIfOtherStore(string? meant, string verb)
    {
        if (meant is null)
        {
            return;
        }

        var store = workspace.Read().Store;
        if (!string.Equals(store.Id, meant.Trim(), StringComparison.OrdinalIgnoreCase))
        {
            throw PensionsException.Conflict(
                $"Nothing was {verb}. This store is {store}, and you gave the id {Show.Quoted(meant)}. "
                    + "Decide in the store that you read, or read the change again in this one."
            );
        }
    }

    private SuspensionReport LatestSuspension(Knowledge now, string calculation)
    {
        var latest = now.Suspensions.Last(state => state.Calculation == calculation);
        return SuspensionReport.Of(latest) with { Store = workspace.Read().Store };
    }

    private ReleaseList Report(Knowledge after, List<Decision> decisions) =>
        ReleaseReports.List(after, decisions.ConvertAll(decision => ChangeId.Parse(decision.Id))) with
        {
            Decisions = decisions.ConvertAll(decision =>
                decision with
                {
                    ReplacedBy = ReplacingAtOnce(decision, after),
                }
            ),
            Store = workspace.Read().Store,
        };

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
