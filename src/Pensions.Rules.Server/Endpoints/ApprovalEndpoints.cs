using Pensions.Rules.Server.Endpoints.Binding;

namespace Pensions.Rules.Server.Endpoints;

/// <summary>Putting changes in force, turning them down, and suspending calculations.</summary>
internal static class ApprovalEndpoints
{
    public static void MapApprovals(this RouteGroupBuilder v1)
    {
        var approvers = v1.For(Policies.Approver);
        approvers
            .MapPost("/releases/approve", ApproveAsync)
            .As("approve", "Approve, as one, changes that someone else asked for.");

        var deciders = v1.For(Policies.Decider);
        deciders.MapPost("/releases/reject", RejectAsync).As("reject", "Turn down a change that is waiting.");
        deciders.MapPost("/suspensions", SuspendAsync).As("suspend", "Suspend a calculation, at once.");

        var managers = v1.For(Policies.Manager);
        managers.MapPost("/releases/{id}/withdraw", WithdrawAsync).As("withdrawRelease", "Ask to withdraw a release.");
        managers.MapPost("/suspensions/resume", ResumeAsync).As("resume", "Ask to resume a calculation.");

        var anyone = v1.For(Policies.AnyRole);
        anyone
            .MapGet("/suspensions", ListSuspensionsAsync)
            .As("listSuspensions", "List the suspensions, past and present.");
    }

    private static async Task<Ok<ReleaseList>> ApproveAsync(
        JsonBody<ApprovalRequest> body,
        ClaimsPrincipal user,
        IReleaseService releases,
        CancellationToken cancellationToken
    )
    {
        var changes = Array.ConvertAll(body.Value.Ids, ChangeId.Parse);
        var request = new ApproveRequest(changes)
        {
            AcceptWarnings = body.Value.AcceptWarnings,
            Seen = body.Value.Seen,
            StoreId = body.Value.StoreId,
        };
        return TypedResults.Ok(await releases.ApproveAsync(request, user.Actor(), cancellationToken));
    }

    private static async Task<Ok<ReleaseList>> RejectAsync(
        JsonBody<RejectionRequest> body,
        ClaimsPrincipal user,
        IReleaseService releases,
        CancellationToken cancellationToken
    )
    {
        var request = new RejectRequest(ChangeId.Parse(body.Value.Id), body.Value.Reason)
        {
            Seen = body.Value.Seen,
            StoreId = body.Value.StoreId,
        };
        return TypedResults.Ok(await releases.RejectAsync(request, user.Actor(), cancellationToken));
    }

    private static async Task<Ok<ReleaseReport>> WithdrawAsync(
        string id,
        JsonBody<WithdrawalRequest> body,
        ClaimsPrincipal user,
        IReleaseService releases,
        CancellationToken cancellationToken
    )
    {
        var release = new ReleaseId(id);
        return TypedResults.Ok(
            await releases.WithdrawAsync(release, body.Value.Reason, user.Actor(), cancellationToken)
        );
    }

    private static async Task<Ok<SuspensionList>> ListSuspensionsAsync(
        IReleaseService releases,
        CancellationToken cancellationToken
    )
    {
        var all = await releases.ListAsync(cancellationToken: cancellationToken);
        return TypedResults.Ok(new SuspensionList(all.Suspensions, all.Position) { Store = all.Store });
    }

    private static async Task<Ok<SuspensionReport>> SuspendAsync(
        JsonBody<SuspensionRequest> body,
        ClaimsPrincipal user,
        IReleaseService releases,
        CancellationToken cancellationToken
    )
    {
        var (calculation, from, reason) = body.Value;
        return TypedResults.Ok(await releases.SuspendAsync(calculation, from, reason, user.Actor(), cancellationToken));
    }

    private static async Task<Ok<SuspensionReport>> ResumeAsync(
        JsonBody<ResumptionRequest> body,
        ClaimsPrincipal user,
        IReleaseService releases,
        CancellationToken cancellationToken
    )
    {
        var (calculation, reason) = body.Value;
        return TypedResults.Ok(await releases.ResumeAsync(calculation, reason, user.Actor(), cancellationToken));
    }
}
