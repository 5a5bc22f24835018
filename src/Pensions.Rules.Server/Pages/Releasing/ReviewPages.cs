using Pensions.Rules.Application.Comparing;
using Pensions.Rules.Application.Jobs;
using Pensions.Rules.Application.Knowing;
using Pensions.Rules.Application.Releasing;
using Pensions.Rules.Releases;
using Pensions.Rules.Server.Api;
using Pensions.Rules.Store.Ledger;
using static Pensions.Rules.Server.Pages.PageRoutes;

namespace Pensions.Rules.Server.Pages.Releasing;

/// <param name="Impact">Null when nothing is waiting, or when the ledger is too long to try while the page loads.</param>
internal sealed record ReviewPage(
    ReleaseState State,
    ReleaseReport Report,
    DiffReport Diff,
    List<(Provision Old, Provision New)> Items,
    ImpactReport? Impact
);

internal static class ReviewPages
{
    private const int MostEntriesInline = 20_000;

    public static Route[] All =>
        [
            Get("/releases", ReleaseRoutes.Reviewers, List),
            Get("/releases/{id}", ReleaseRoutes.Reviewers, Review),
            Post(
                "/releases/{id}/impact",
                ReleaseRoutes.Deciders,
                call =>
                    Batches.JobPages.SubmitAsync(
                        call,
                        new JobRequest(JobRequest.Impact, call.Actor) { Release = call.Id }
                    ),
                Review
            ) with
            {
                MostBytes = Limits.UploadBytes,
            },
            Decide("approve", [Roles.Approver], call =>
                Approvals.Approve(
                    call.Workspace,
                    [
                        call.Id,
                        .. call
                            .Now.Waiting.Select(state => state.Release.Id)
                            .Where(id => call.Form["with." + id] is not null),
                    ],
                    call.Form["acceptWarnings"],
                    call.Actor
                )
            ),
            Decide("reject", ReleaseRoutes.Deciders, call =>
                Approvals.Reject(call.Workspace, call.Id, Reason(call, "rejection"), call.Actor)
            ),
            Decide("withdraw", [Roles.Manager], call =>
                Approvals.Withdraw(call.Workspace, call.Id, Reason(call, "withdrawal"), call.Actor)
            ),
            Suspension("suspend", ReleaseRoutes.Deciders, Suspend),
            Suspension("resume", [Roles.Manager], call =>
                Approvals.Resume(call.Workspace, call.Form["name"] ?? "", null, call.Actor)
            ),
            Suspension("approve", [Roles.Approver], call =>
                Approvals.Approve(
                    call.Workspace,
                    [call.Form["name"] is { } name && name.Contains('/') ? name : "/"],
                    null,
                    call.Actor
                )
            ),
        ];

    public static IResult List(Call call) => View.Of(call, "Releasing/Releases", ReleaseList.Of(call.Now));

    private static Route Decide(string action, string[] roles, Action<Call> act) =>
        Post(
            $"/releases/{{id}}/{action}",
            roles,
            call =>
            {
                if (action == "approve" && call.Form["hasWarnings"] is not null)
                    call.Form.Need("acceptWarnings", "Say why the warnings can be accepted.");
                call.Form.Check();
                act(call);
                return View.SeeOther($"/releases/{call.Now.Require(call.Id).Release.Id}");
            },
            Review
        );

    private static Route Suspension(string action, string[] roles, Action<Call> act) =>
        Post(
            $"/suspensions/{action}",
            roles,
            call =>
            {
                act(call);
                return View.SeeOther("/releases#suspensions");
            },
            List
        );

    private static string Reason(Call call, string field)
    {
        var reason = call.Form.Need(field, $"Give the reason for the {field}.");
        call.Form.Check();
        return reason;
    }

    private static void Suspend(Call call)
    {
        var (name, from) = (
            call.Form.Need("calculation", "Choose the calculation to suspend."),
            call.Form.Date("from", "Enter the first effective date to suspend.")
        );
        var reason = Reason(call, "suspension");
        Approvals.Suspend(call.Workspace, name, from!.Value, reason, call.Actor);
    }

    private static IResult Review(Call call)
    {
        var state = call.Now.Require(call.Id);
        var impact =
            state.Waiting is not null && call.Workspace.Database.Read(LedgerQueries.Head).Position <= MostEntriesInline
                ? new Impact(call.Workspace, call.Id, []).OnRecords(call.Progress)
                : null;
        return View.Of(
            call,
            "Releasing/Review",
            new ReviewPage(
                state,
                ReleaseReport.Full(state, call.Now, call.Workspace.Today),
                ReleaseDiff.Of(call.History, call.Id),
                ReleaseDiff.Replaced(call.History, state),
                impact
            )
        );
    }
}
