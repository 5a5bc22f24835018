namespace Pensions.Rules.Server.Endpoints;

/// <summary>Following long work. A batch is a job, and can be followed under either name.</summary>
internal static class JobEndpoints
{
    private const string SeeProgress = "See its progress, and its report once it has finished.";
    private const string DownloadResults = "Download its results.";
    private const string Cancel = "Cancel it. What it has recorded stays recorded.";

    public static void MapJobs(this RouteGroupBuilder v1)
    {
        var callers = v1.For(Policies.Caller);
        callers.MapGet("/batches", ListBatchesAsync).As("listBatches", "List your own batches.");
        callers.MapGet("/batches/{id}", GetAsync).As("getBatch", SeeProgress);
        callers.MapGet("/batches/{id}/results", GetResultsAsync).As("getBatchResults", DownloadResults);
        callers
            .MapGet("/batches/{id}/failed", GetFailedRowsAsync)
            .As("getBatchFailedRows", "Download just the rows that failed, ready to correct.");
        callers
            .MapGet("/batches/{id}/sheets", GetSheetsAsync)
            .As("getBatchSheets", "Download a zip file with a printable sheet for each recorded case.");
        callers.MapDelete("/batches/{id}", CancelAsync).As("cancelBatch", Cancel);

        var anyone = v1.For(Policies.AnyRole);
        anyone.MapGet("/jobs", ListJobsAsync).As("listJobs", "List your own jobs.");
        anyone.MapGet("/jobs/{id}", GetAsync).As("getJob", SeeProgress);
        anyone.MapGet("/jobs/{id}/results", GetResultsAsync).As("getJobResults", DownloadResults);
        anyone.MapDelete("/jobs/{id}", CancelAsync).As("cancelJob", Cancel);
    }

    public static async Task<FileStreamHttpResult> GetSheetsAsync(
        string id,
        ClaimsPrincipal user,
        IJobService jobs,
        CancellationToken cancellationToken
    )
    {
        var job = new JobId(id);
        return Downloads.Sheets(job, await jobs.OpenSheetsAsync(job, user.Actor(), cancellationToken));
    }

    private static async Task<FileStreamHttpResult> GetFailedRowsAsync(
        string id,
        ClaimsPrincipal user,
        IJobService jobs,
        CancellationToken cancellationToken
    )
    {
        var job = new JobId(id);
        return Downloads.FailedRows(job, await jobs.OpenFailedRowsAsync(job, user.Actor(), cancellationToken));
    }

    private static async Task<FileStreamHttpResult> GetResultsAsync(
        string id,
        ClaimsPrincipal user,
        IJobService jobs,
        CancellationToken cancellationToken
    )
    {
        var job = new JobId(id);
        return Downloads.JobResults(job, await jobs.OpenResultsAsync(job, user.Actor(), cancellationToken));
    }

    private static async Task<Ok<JobList>> ListBatchesAsync(
        ClaimsPrincipal user,
        IJobService jobs,
        CancellationToken cancellationToken
    ) => Explained(await jobs.ListAsync(user.Actor(), JobKind.Batch, cancellationToken));

    private static async Task<Ok<JobList>> ListJobsAsync(
        ClaimsPrincipal user,
        IJobService jobs,
        CancellationToken cancellationToken
    ) => Explained(await jobs.ListAsync(user.Actor(), kind: null, cancellationToken));

    private static async Task<Ok<JobReport>> GetAsync(
        string id,
        ClaimsPrincipal user,
        IJobService jobs,
        CancellationToken cancellationToken
    ) => Explained(await jobs.GetAsync(new JobId(id), user.Actor(), cancellationToken));

    private static async Task<Ok<JobReport>> CancelAsync(
        string id,
        ClaimsPrincipal user,
        IJobService jobs,
        CancellationToken cancellationToken
    ) => Explained(await jobs.CancelAsync(new JobId(id), user.Actor(), cancellationToken));

    private static Ok<JobReport> Explained(JobReport job) => TypedResults.Ok(Remedies.ForApi.Explain(job));

    private static Ok<JobList> Explained(JobList list) =>
        TypedResults.Ok(list with { Jobs = [.. list.Jobs.Select(Remedies.ForApi.Explain)] });
}
