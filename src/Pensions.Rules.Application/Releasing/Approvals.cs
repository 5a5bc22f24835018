using Pensions.Rules.Application.Releasing.Checks;

namespace Pensions.Rules.Application.Releasing;

/// <summary>
/// Nobody changes a figure alone. An import, a withdrawal and a resumption each wait for a second person. The first two
/// go by the release's id, and a resumption by the calculation's name.
/// </summary>
internal static class Approvals
{
    /// <summary>Approves them as one ledger entry, so that no calculation can see some without the rest.</summary>
    public static ReleaseList Approve(
        Workspace workspace,
        IReadOnlyList<string> ids,
        string? acceptWarnings,
        Actor actor
    )
    {
        if (ids.Count == 0)
            throw PensionsException.Refused("Name at least one release to approve.");
        var reason = acceptWarnings is null
            ? null
            : Actor.Line(acceptWarnings, "The reason for accepting the warnings", Limits.ReasonLength);
        List<Pending> pending = [];
        var after = workspace.Change(now =>
        {
            pending = [.. ids.Select(id => Find(now, id)).DistinctBy(found => found.Id)];
            if (pending.Find(found => found.Request.By.IsSamePerson(actor)) is { } own)
                throw new PensionsException(
                    Failure.Forbidden,
                    $"{own.Request.By} {(own.Request.Kind == Change.Import ? "imported" : "asked for the change to")} {own.Id}, so a second person must approve it."
                );

            List<Release> Of(string kind) =>
                [.. pending.Where(found => found.Request.Kind == kind).Select(found => now.Require(found.Id).Release)];
            var (drafts, withdrawals) = (Of(Change.Import), Of(Change.WithdrawalRequest));
            var findings = ReleaseChecks
                .Run(now, drafts, withdrawals, workspace.Today)
                .Select(found =>
                    (
                        found.Key.Id,
                        Findings: found
                            .Value.Concat(
                                drafts.Contains(found.Key)
                                    ? now.Require(found.Key.Id).Imported.FindingsFor(found.Key.Id)
                                    : []
                            )
                            .ToList()
                    )
                )
                .Where(found => found.Findings.Count > 0)
                .ToDictionary();
            var all = findings.Values.SelectMany(found => found).ToList();
            if (all.Exists(finding => finding.IsError()))
                throw PensionsException.Refused(
                    "Nothing was approved, because the checks find errors. A table and a workflow that need each other must be approved together.",
                    all.Where(finding => finding.IsError())
                );
            if (all.Count > 0 && reason is null)
                throw PensionsException.Refused(
                    $"Nothing was approved. Read the {Show.Count(all.Count, "warning")}, and give a reason for accepting (--accept-warnings).",
                    all
                );

            var resumptions = pending
                .Where(found => found.Request.Kind == Change.ResumptionRequest)
                .Select(found => found.Id);
            return transaction =>
                transaction.Append(
                    Change.Approving(
                        actor,
                        drafts.Select(r => r.Id),
                        withdrawals.Select(r => r.Id),
                        resumptions,
                        reason,
                        findings
                    )
                );
        });
        return ReleaseList.Of(after, id => pending.Exists(found => found.Id == id));
    }

    /// <summary>Anyone may reject, since it changes no figure.</summary>
    public static ReleaseList Reject(Workspace workspace, string id, string? reason, Actor actor) =>
        Record(workspace, Change.Rejection, now => Find(now, id).Id, Actor.Reason(reason), actor);

    public static ReleaseReport Withdraw(Workspace workspace, string id, string? reason, Actor actor) =>
        Record(
            workspace,
            Change.WithdrawalRequest,
            now =>
                now.Require(id) switch
                {
                    { IsLive: true, Withdrawing: null } state => state.Release.Id,
                    { IsDraft: true } state => throw PensionsException.Conflict(
                        $"Release {state.Release.Id} is a draft, so it is not in force. Reject it instead."
                    ),
                    var state => throw PensionsException.Conflict(
                        $"Release {state.Release.Id} cannot be withdrawn: its status is '{state.Status}'."
                    ),
                },
            Actor.Reason(reason),
            actor
        ).Releases[0];

    /// <summary>One person can suspend at once, since it gives no figure.</summary>
    public static SuspensionReport Suspend(
        Workspace workspace,
        string calculation,
        LocalDate from,
        string? reason,
        Actor actor
    ) =>
        Record(
            workspace,
            Change.Suspension,
            now =>
                now.Catalogue.Find(calculation) is not null
                    ? calculation
                    : Calculating.Basis.Listed(now.Catalogue, calculation).Name,
            Actor.Reason(reason),
            actor,
            from
        ).Suspensions[^1];

    public static SuspensionReport Resume(Workspace workspace, string calculation, string? reason, Actor actor) =>
        Record(
            workspace,
            Change.ResumptionRequest,
            now =>
                InForce(now, calculation) switch
                {
                    null => throw PensionsException.Conflict($"{Show.Quoted(calculation)} is not suspended."),
                    { Resuming: { } request } => throw PensionsException.Conflict(
                        $"{request.By} has already asked to resume {calculation}. A second person must approve it."
                    ),
                    _ => calculation,
                },
            reason is null ? null : Actor.Reason(reason),
            actor
        ).Suspensions[^1];

    private static SuspensionState? InForce(Knowledge now, string calculation) =>
        now.Suspensions.LastOrDefault(state => state.Suspension.Calculation == calculation && state.Resumed is null);

    private static Pending Find(Knowledge now, string id)
    {
        if (id.Contains('/'))
            return new Pending(
                id,
                InForce(now, id)?.Resuming
                    ?? throw PensionsException.Conflict($"No request to resume {Show.Quoted(id)} is waiting.")
            );
        var state = now.Require(id);
        return new Pending(
            state.Release.Id,
            state.Waiting
                ?? throw PensionsException.Conflict(
                    $"Nothing about release {state.Release.Id} is waiting: its status is '{state.Status}'."
                )
        );
    }

    private static ReleaseList Record(
        Workspace workspace,
        string kind,
        Func<Knowledge, string> subject,
        string? reason,
        Actor actor,
        LocalDate? from = null
    )
    {
        var id = "";
        var after = workspace.Change(now =>
        {
            id = subject(now);
            return transaction => transaction.Append(Change.About(kind, actor, id, reason, from));
        });
        return ReleaseList.Of(after, other => other == id);
    }

    private sealed record Pending(string Id, Change Request);
}
