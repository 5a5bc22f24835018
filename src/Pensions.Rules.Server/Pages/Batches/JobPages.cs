using Pensions.Rules.Application.Catalogues;
using Pensions.Rules.Application.Jobs;
using Pensions.Rules.Server.Api;
using Pensions.Rules.Store.Work;
using static Pensions.Rules.Server.Pages.PageRoutes;

namespace Pensions.Rules.Server.Pages.Batches;

internal static class JobPages
{
    public static Route[] All =>
        [
            Get("/batches", [Roles.Caller], Page),
            Get("/batches/template", [Roles.Caller], call =>
                Downloads.Template(call, call.Query("template") ?? "", call.Query("format"))
            ),
            Post("/batches", [Roles.Caller], StartAsync, Page) with
            {
                MostBytes = Limits.UploadBytes + Limits.CaseBytes,
            },
            Get("/jobs/{id}", Route.Anyone, Watch),
            Get("/jobs/{id}/results", Route.Anyone, Downloads.JobResults),
            Post(
                "/jobs/{id}/cancel",
                Route.Anyone,
                call => View.SeeOther($"/jobs/{call.Jobs.Cancel(call.Id, call.Actor).Id}"),
                Watch
            ),
        ];

    /// <summary>Starts a job with whatever files the form has, and goes to its page.</summary>
    public static async Task<IResult> SubmitAsync(
        Call call,
        JobRequest request,
        string page = "/jobs",
        string? once = null
    )
    {
        var files = Call.FilesIn(call.Http.Request.Form);
        var job = await call
            .Jobs.SubmitAsync(
                request with
                {
                    Files = [.. files.Select(file => file.Path)],
                },
                files.ConvertAll(file => file.Open()),
                once,
                call.Http.RequestAborted
            )
            .ConfigureAwait(false);
        return View.SeeOther($"{page}/{job.Id}");
    }

    private static IResult Page(Call call) =>
        View.Of(
            call,
            "Batches/Start",
            (Descriptions.List(call.Now), call.Jobs.List(call.Actor).FindAll(job => job.Kind == JobRequest.Batch))
        );

    private static async Task<IResult> StartAsync(Call call)
    {
        var name = call.Form.Need("calculation", "Choose the calculation.");
        if (Call.FilesIn(call.Http.Request.Form).Count != 1)
            call.Form.Errors.Add(("cases", "Choose a file of cases."));
        call.Form.Check();
        try
        {
            return await SubmitAsync(
                    call,
                    new JobRequest(JobRequest.Batch, call.Actor)
                    {
                        Calculation = name,
                        Format = Downloads.FormatOf(call.Form["results"]),
                    },
                    once: call.Form["form-id"]
                )
                .ConfigureAwait(false);
        }
        catch (PensionsException e) when (e.Failure == Failure.Refused)
        {
            call.Form.Errors.Add(("cases", e.Message));
            return Page(call);
        }
    }

    private static IResult Watch(Call call)
    {
        var job = call.Jobs.Report(call.Id, call.Actor);
        if (job.State is JobRow.Queued or JobRow.Running && !call.Flag("still"))
            call.Http.Response.Headers["Refresh"] = "2";
        return View.Of(call, "Batches/Job", job);
    }
}
