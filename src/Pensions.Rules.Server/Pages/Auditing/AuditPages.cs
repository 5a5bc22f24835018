using Pensions.Rules.Application.Auditing;
using Pensions.Rules.Application.Jobs;
using Pensions.Rules.Server.Api;
using Pensions.Rules.Server.Pages.Batches;
using static Pensions.Rules.Server.Pages.PageRoutes;

namespace Pensions.Rules.Server.Pages.Auditing;

/// <summary>A search is posted, so that no reference goes in a URL.</summary>
internal static class AuditPages
{
    private static readonly string[] Auditor = [Roles.Auditor];

    public static Route[] All =>
        [
            Get("/audit", RecordRoutes.Readers, Search),
            Post("/audit", RecordRoutes.Readers, Search, call =>
                View.Of(call, "Auditing/Search", new RecordPage([], null))
            ),
            Post("/audit/pack", Auditor, call => Downloads.Pack(call, [], QueryOf(call)), Again),
            Post(
                "/audit/replay",
                Auditor,
                call => JobPages.SubmitAsync(call, new JobRequest(JobRequest.Replay, call.Actor)),
                Again
            ),
            Post("/audit/verify", Auditor, VerifyAsync, Again),
            Post("/audit/affected", Auditor, AffectedAsync, Again),
            Get("/audit/checkpoint", Auditor, call =>
                Reply.File(
                    Encoding.UTF8.GetBytes(Reports.ToJson(Checkpoint.Of(call.Workspace.Database))),
                    "application/json",
                    "checkpoint.json"
                )
            ),
            Post("/records/{id}/pack", Auditor, call => Downloads.Pack(call, [call.Id], new RecordQuery()), Again),
            Post(
                "/records/{id}/replay",
                Auditor,
                call => View.Of(call, "Auditing/Replay", Replayer.One(call.Workspace, call.Id)),
                Again
            ),
            Get("/records/{id}/comparison", Auditor, call =>
                View.Of(call, "Auditing/Comparison", Recalculator.Compare(call.Workspace, call.Id))
            ),
            Get("/erase", [Roles.Eraser], Erase),
            Post("/erase", [Roles.Eraser], Erased, Erase),
        ];

    private static RecordQuery QueryOf(Call call)
    {
        var (from, to) = (call.Form.Date("from", null), call.Form.Date("to", null));
        call.Form.Check();
        return RecordRoutes.QueryFrom(name => call.Form[name]) with { From = from?.Iso(), To = to?.Iso() };
    }

    private static IResult Search(Call call) =>
        View.Of(
            call,
            "Auditing/Search",
            RecordSearch.List(call.Workspace, QueryOf(call), call.Form["before"], 20, call.Identity!.OwnerOfRecords())
        );

    private static IResult Again(Call call) =>
        View.Of(call, "Auditing/Search", RecordSearch.List(call.Workspace, new RecordQuery(), null, 20));

    private static async Task<IResult> VerifyAsync(Call call)
    {
        Checkpoint[] checkpoints =
        [
            .. Call.FilesIn(call.Http.Request.Form).Select(Checkpoint.Read),
            .. call.Form["receipt"] is { } receipt ? [Checkpoint.Parse(receipt)] : Array.Empty<Checkpoint>(),
        ];
        var job = await call
            .Jobs.SubmitAsync(
                new JobRequest(JobRequest.Verify, call.Actor) { Checkpoints = checkpoints },
                [],
                null,
                call.Http.RequestAborted
            )
            .ConfigureAwait(false);
        return View.SeeOther($"/jobs/{job.Id}");
    }

    private static Task<IResult> AffectedAsync(Call call)
    {
        var release = call.Form.Need("affected", "Choose the release.");
        call.Form.Check();
        return JobPages.SubmitAsync(
            call,
            new JobRequest(JobRequest.Affected, call.Actor)
            {
                Release = release,
                Format = Files.Sheets.FileFormat.Excel,
                Recalculate = call.Form["recalculate"] is not null,
            }
        );
    }

    private static IResult Erase(Call call) => View.Of(call, "Auditing/Erase", Array.Empty<ErasureReport>());

    private static IResult Erased(Call call)
    {
        var (reference, reason) = (
            call.Form.Need("reference", "Enter the reference to erase."),
            call.Form.Need("reason", "Give the reason.")
        );
        call.Form.Need("sure", "Confirm that this cannot be undone.");
        call.Form.Check();
        return View.Of(call, "Auditing/Erase", new[] { RecordRoutes.Erase(call, [reference], [], reason) });
    }
}
