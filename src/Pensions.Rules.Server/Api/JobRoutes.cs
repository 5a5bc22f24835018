using Pensions.Rules.Application.Jobs;

namespace Pensions.Rules.Server.Api;

internal sealed record JobList(List<JobReport> Jobs);

/// <summary>Long work. Each start answers 202 with the job, whose address is in the Location header.</summary>
internal static class JobRoutes
{
    private static readonly Parameter Format = new(
        "format",
        "csv|xlsx|jsonl",
        "The form of the results. By default, csv."
    );

    public static Route[] All =>
        [
            Start(
                "startBatch",
                "POST /v1/batches",
                [Roles.Caller],
                "Work a file of cases: CSV, Excel or JSON Lines, by its Content-Type.",
                call => new JobRequest(JobRequest.Batch, call.Actor)
                {
                    Calculation = call.Query("calculation"),
                    Format = Downloads.FormatOf(call.Query("format")),
                    EffectiveDate = call.Date("effectiveDate"),
                    Trace = call.Flag("trace"),
                },
                takesCases: true
            ) with
            {
                Query =
                [
                    new("calculation", "text", "The calculation's name.", Required: true),
                    Format,
                    CalculationRoutes.EffectiveDate,
                    new("trace", "boolean", "Include the working (jsonl only)."),
                ],
            },
            Start(
                "startImpact",
                "POST /v1/releases/{id}/impact",
                [Roles.Manager, Roles.Approver],
                "Find what a waiting change would do to the recorded cases, or to a file of cases if one is sent.",
                call => new JobRequest(JobRequest.Impact, call.Actor)
                {
                    Release = call.Id,
                    Calculation = call.Query("calculation"),
                },
                takesCases: true
            ) with
            {
                Query = [new("calculation", "text", "What the file's cases are for, if its columns do not show it.")],
            },
            Start(
                "startAffected",
                "POST /v1/releases/{id}/affected",
                [Roles.Auditor],
                "List the recorded cases whose answer a release changes.",
                call => new JobRequest(JobRequest.Affected, call.Actor)
                {
                    Release = call.Id,
                    Format = Downloads.FormatOf(call.Query("format")),
                    Recalculate = call.Flag("recalculate"),
                }
            ) with
            {
                Query =
                [
                    Format with
                    {
                        Type = "csv|xlsx",
                    },
                    new("recalculate", "boolean", "Also record each case's new answer."),
                ],
            },
            Start(
                "startReplay",
                "POST /v1/ledger/replay",
                [Roles.Auditor],
                "Replay every record.",
                call => new JobRequest(JobRequest.Replay, call.Actor)
            ),
            Start(
                "startVerify",
                "POST /v1/ledger/verify",
                [Roles.Auditor],
                "Verify the ledger.",
                call => new JobRequest(JobRequest.Verify, call.Actor)
                {
                    Checkpoints =
                    [
                        .. call
                            .Http.Request.Query["checkpoint"]
                            .OfType<string>()
                            .Select(Application.Auditing.Checkpoint.Parse),
                    ],
                }
            ) with
            {
                Query = [new("checkpoint", "list", "A checkpoint or a receipt, as position:hash.")],
            },
            .. Following("/v1/batches", "Batch", "Batches", [Roles.Caller], job => job.Kind == JobRequest.Batch),
            .. Following("/v1/jobs", "Job", "Jobs", Route.Anyone, _ => true),
        ];

    private static Route[] Following(
        string path,
        string one,
        string many,
        string[] roles,
        Predicate<JobReport> wanted
    ) =>
        [
            Route.Api(
                "list" + many,
                "GET " + path,
                roles,
                $"List your own {many.ToLowerInvariant()}.",
                call => new JobList(call.Jobs.List(call.Actor).FindAll(wanted))
            ),
            Route.Api(
                "get" + one,
                $"GET {path}/{{id}}",
                roles,
                "See its progress, and its report once it has finished.",
                call => call.Jobs.Report(call.Id, call.Actor)
            ),
            Route.Api(
                $"get{one}Results",
                $"GET {path}/{{id}}/results",
                roles,
                "Download its results.",
                Downloads.JobResults
            ),
            Route.Api(
                "cancel" + one,
                $"DELETE {path}/{{id}}",
                roles,
                "Cancel it. What it has recorded stays recorded.",
                call => call.Jobs.Cancel(call.Id, call.Actor)
            ),
        ];

    private static Route Start(
        string name,
        string request,
        string[] roles,
        string summary,
        Func<Call, JobRequest> describe,
        bool takesCases = false
    ) => Route.Api(name, request, roles, summary, async call =>
        {
            var (job, http) = (describe(call), call.Http);
            if (http.Request.ContentType?.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase) == true)
                throw new Problem(415, "Send the file itself as the body, not a multipart form.");
            var hasFile =
                job.Kind == JobRequest.Batch
                || (takesCases && (http.Request.ContentLength > 0 || http.Request.Headers.TransferEncoding.Count > 0));
            var report = await call
                .Jobs.SubmitAsync(
                    hasFile ? job with { Files = [Downloads.NameFor(http.Request.ContentType)] } : job,
                    hasFile ? [http.Request.Body] : [],
                    call.IdempotencyKey,
                    http.RequestAborted
                )
                .ConfigureAwait(false);
            http.Response.Headers.Location = $"/v1/{(job.Kind == JobRequest.Batch ? "batches" : "jobs")}/{report.Id}";
            return report;
        }) with { Status = 202, TakesCases = takesCases, HonoursIdempotencyKey = true, MostBytes = takesCases ? Limits.UploadBytes : Limits.CaseBytes };
}
