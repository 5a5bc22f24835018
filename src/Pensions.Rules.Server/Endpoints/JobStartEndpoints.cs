using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Pensions.Rules.Server.Endpoints.Binding;

namespace Pensions.Rules.Server.Endpoints;

/// <summary>Starting long work. Each route answers 202 with the job, whose address is in the Location header.</summary>
internal static class JobStartEndpoints
{
    public const string BatchOperation = "startBatch";

    private const string AnotherRelease = "Another release, to be taken with it as one change.";

    public static void MapJobStarts(this RouteGroupBuilder v1)
    {
        var callers = v1.For(Policies.Caller);
        callers
            .MapPost("/batches", StartBatchAsync)
            .As(BatchOperation, "Work a file of cases: CSV, Excel or JSON Lines.");

        var deciders = v1.For(Policies.Decider);
        deciders
            .MapPost("/releases/{id}/impact", StartImpactAsync)
            .As(
                "startImpact",
                "Find what a waiting change would do to the recorded cases, or to a file of cases if one is sent."
            );

        var correctors = v1.For(Policies.Corrector);
        correctors
            .MapPost("/releases/{id}/affected", StartAffectedAsync)
            .As("startAffected", "List the recorded cases whose answer a release changes.");
        correctors
            .MapPost("/releases/{id}/correction", StartCorrectionAsync)
            .As("startCorrection", "Report every case that a correction touches, and whether it is done.");

        var auditors = v1.For(Policies.Auditor);
        auditors.MapPost("/ledger/replay", StartReplayAsync).As("startReplay", "Replay every record.");
        auditors.MapPost("/ledger/verify", StartVerifyAsync).As("startVerify", "Verify the ledger.");
    }

    [Upload(UploadKind.StreamedCases)]
    private static async Task<Accepted<JobReport>> StartBatchAsync(
        [FromQuery, Description("The calculation's name.")] string calculation,
        [FromQuery, AllowedValues("csv", "xlsx", "jsonl"), Description(Descriptions.ResultsFormat)] string? format,
        [FromQuery, Description(Descriptions.EffectiveDate)] DateParameter? effectiveDate,
        [FromQuery, Description("Include the working (jsonl only).")] bool? trace,
        [IdempotencyKey] string? idempotencyKey,
        [FromQuery, NeverEmpty, Description("Record the cases as quotes, which nobody is owed.")] bool? quote,
        [FromQuery, Description("A value for every row, as name=value.")] string[] input,
        [FromQuery, Description("A value with which to repeat each case as a quote, as name=value.")] string[] vary,
        [FromQuery, Description("A column to carry into the results. It never enters the ledger.")] string[] keep,
        [FromQuery, NeverEmpty, Description("A column to give subtotals by.")] string? groupBy,
        CaseFileBody cases,
        ClaimsPrincipal user,
        IJobService jobs,
        CancellationToken cancellationToken
    )
    {
        var job = new BatchJob(calculation, cases.File, Downloads.FormatOf(format))
        {
            EffectiveDate = effectiveDate?.Date,
            Trace = trace ?? false,
            Quote = quote ?? false,
            Inputs = Array.ConvertAll(input, text => InputChange.Parse(text, nameof(input))),
            Vary = Array.ConvertAll(vary, text => InputChange.Parse(text, nameof(vary))),
            Keep = keep,
            GroupBy = groupBy,
            IdempotencyKey = idempotencyKey,
        };
        return Queued(await jobs.SubmitAsync(job, user.Actor(), cancellationToken));
    }

    [Upload(UploadKind.StreamedCases)]
    private static async Task<Accepted<JobReport>> StartImpactAsync(
        string id,
        [FromQuery, Description("What the file's cases are for, if its columns do not show it.")] string? calculation,
        [IdempotencyKey] string? idempotencyKey,
        [FromQuery, Description("Another draft to approve with it. Any that it needs are found.")] string[] withDraft,
        [FromQuery, Description(AnotherRelease)] string[] also,
        [FromQuery, AllowedValues("csv", "xlsx"), Description("Also write the cases that change.")] string? format,
        CaseFileBody cases,
        ClaimsPrincipal user,
        IJobService jobs,
        CancellationToken cancellationToken
    )
    {
        var job = new ImpactJob(new ReleaseId(id))
        {
            Also = Array.ConvertAll(also, other => new ReleaseId(other)),
            Cases = cases.IsSent ? cases.File : null,
            Calculation = calculation,
            WithDrafts = Array.ConvertAll(withDraft, draft => new ReleaseId(draft)),
            Format = format is null ? null : Downloads.FormatOf(format),
            IdempotencyKey = idempotencyKey,
        };
        return Queued(await jobs.SubmitAsync(job, user.Actor(), cancellationToken));
    }

    private static async Task<Accepted<JobReport>> StartAffectedAsync(
        string id,
        [FromQuery, AllowedValues("csv", "xlsx"), Description(Descriptions.ResultsFormat)] string? format,
        [FromQuery, Description("Also record each case's new answer.")] bool? recalculate,
        [IdempotencyKey] string? idempotencyKey,
        [FromQuery, Description(AnotherRelease)] string[] also,
        ClaimsPrincipal user,
        IJobService jobs,
        CancellationToken cancellationToken
    )
    {
        var job = new AffectedJob(new ReleaseId(id), Downloads.FormatOf(format))
        {
            Also = Array.ConvertAll(also, other => new ReleaseId(other)),
            Recalculate = recalculate ?? false,
            IdempotencyKey = idempotencyKey,
        };
        return Queued(await jobs.SubmitAsync(job, user.Actor(), cancellationToken));
    }

    private static async Task<Accepted<JobReport>> StartCorrectionAsync(
        string id,
        [FromQuery, AllowedValues("csv", "xlsx"), Description(Descriptions.ResultsFormat)] string? format,
        [FromQuery, Description(AnotherRelease)] string[] also,
        [IdempotencyKey] string? idempotencyKey,
        ClaimsPrincipal user,
        IJobService jobs,
        CancellationToken cancellationToken
    )
    {
        var job = new CorrectionJob(new ReleaseId(id), Downloads.FormatOf(format))
        {
            Also = Array.ConvertAll(also, other => new ReleaseId(other)),
            IdempotencyKey = idempotencyKey,
        };
        return Queued(await jobs.SubmitAsync(job, user.Actor(), cancellationToken));
    }

    private static async Task<Accepted<JobReport>> StartReplayAsync(
        [IdempotencyKey] string? idempotencyKey,
        ClaimsPrincipal user,
        IJobService jobs,
        CancellationToken cancellationToken
    )
    {
        var job = new ReplayJob { IdempotencyKey = idempotencyKey };
        return Queued(await jobs.SubmitAsync(job, user.Actor(), cancellationToken));
    }

    private static async Task<Accepted<JobReport>> StartVerifyAsync(
        [FromQuery, Description("A checkpoint or a receipt, as position:hash.")] string[] checkpoint,
        [IdempotencyKey] string? idempotencyKey,
        ClaimsPrincipal user,
        IJobService jobs,
        CancellationToken cancellationToken
    )
    {
        var job = new VerifyJob(Array.ConvertAll(checkpoint, Checkpoint.Parse)) { IdempotencyKey = idempotencyKey };
        return Queued(await jobs.SubmitAsync(job, user.Actor(), cancellationToken));
    }

    /// <summary>A request that is sent again gets its first job, which may have failed since.</summary>
    private static Accepted<JobReport> Queued(JobReport job)
    {
        var collection = job.Kind == JobKind.Batch ? "batches" : "jobs";
        return TypedResults.Accepted($"/v1/{collection}/{job.Id}", Remedies.ForApi.Explain(job));
    }
}
