namespace Pensions.Rules.Application.Jobs;

internal sealed class JobService(Workspace workspace) : IJobService
{
    private JobStore Store => new(workspace.Database);

    public async Task<JobReport> SubmitAsync(JobRequest request, Actor actor, CancellationToken cancellationToken)
    {
        Stream[] files = request.File is { } file ? [file.Content] : [];
        var stored = StoredJobRequest.Of(request, actor);
        var store = workspace.Identify();
        var job = await new JobIntake(workspace)
            .SubmitAsync(stored, files, request.IdempotencyKey, cancellationToken)
            .ConfigureAwait(false);
        return WithFailedRows(Report(job, store), job);
    }

    public Task<JobReport> GetAsync(JobId id, Actor owner, CancellationToken cancellationToken) =>
        Task.Run(() => WholeReport(Store.Require(id, owner), cancellationToken), cancellationToken);

    public Task<JobList> ListAsync(Actor owner, JobKind? kind, CancellationToken cancellationToken) =>
        workspace.ReportAsync(() => List(owner, kind), cancellationToken);

    public Task<JobReport> CancelAsync(JobId id, Actor owner, CancellationToken cancellationToken) =>
        Task.Run(() => WholeReport(Store.Cancel(id, owner), cancellationToken), cancellationToken);

    public Task<JobFileContent> OpenResultsAsync(JobId id, Actor owner, CancellationToken cancellationToken) =>
        Task.Run(() => OpenResults(Store.Require(id, owner), cancellationToken), cancellationToken);

    public Task<JobFileContent> OpenFailedRowsAsync(JobId id, Actor owner, CancellationToken cancellationToken) =>
        Task.Run(() => Downloads(Store.Require(id, owner), cancellationToken).FailedRows(), cancellationToken);

    public Task<Stream> OpenSheetsAsync(JobId id, Actor owner, CancellationToken cancellationToken) =>
        Task.Run(() => Downloads(Store.Require(id, owner), cancellationToken).Sheets(), cancellationToken);

    public async Task<JobRun?> RunNextAsync(CancellationToken cancellationToken)
    {
        var worker = await Task.Run(() => JobWorker.Claim(workspace), cancellationToken).ConfigureAwait(false);
        if (worker is null)
        {
            return null;
        }

        return await LongWork.OnOwnThread(() => worker.Run(cancellationToken)).ConfigureAwait(false);
    }

    public Task RemoveOldAsync(CancellationToken cancellationToken) =>
        Task.Run(() => new JobExpiry(workspace.Database).ClearOld(workspace.Now), cancellationToken);

    /// <summary>Like a record, it names the store that it is read from, as that is called now.</summary>
    private static IJobResult? Named(IJobResult? result, StoreIdentity? store) =>
        result switch
        {
            VerifyReport verified => verified.From(store),
            ReportFromStore report => (IJobResult)(report with { Store = store }),
            _ => result,
        };

    private static JobReport Report(JobRow job, StoreIdentity? store)
    {
        var request = JobColumns.RequestOf(job);
        var kind = JobColumns.KindOf(job)!.Value;
        var state = JobColumns.StateOf(job);
        var isFinished = state == JobState.Finished;
        var result = isFinished && job.Result is not null ? StoredJobResults.Read(kind, job.Result) : null;
        var createdAt = StoredTime.Require(job.CreatedAt, $"Job {job.Id}");
        return new JobReport(
            new JobId(job.Id),
            kind,
            state,
            createdAt,
            request.Calculation,
            request.Release is { } release ? new ReleaseId(release) : null,
            job.Done,
            job.Total,
            Named(result, store),
            job.Error,
            HasFile: isFinished && request.Format is not null
        )
        {
            Store = store,
            File = kind == JobKind.Batch ? request.Files.FirstOrDefault() : null,
            FilesKeptUntil = kind == JobKind.Batch ? createdAt + JobExpiry.Life : null,
            FilesExpired = request.Expired,
            CanBeTakenUp = state == JobState.Cancelled && request.Batch is not null,
            Remedy =
                state == JobState.Failed && job.Result is not null
                    ? StoredJobResults.ReadRemedy(job.Result)
                    : Remedy.None,
        };
    }

    /// <summary>Several jobs may have come to one batch, which is listed once.</summary>
    private static string BatchOrOwnId(JobRow job)
    {
        var isStanding = job.State is not (JobRow.Cancelled or JobRow.Failed);
        return isStanding ? JobColumns.RequestOf(job).Batch ?? job.Id : job.Id;
    }

    private BatchDownloads Downloads(JobRow job, CancellationToken cancellationToken) =>
        new(workspace, job, cancellationToken);

    private JobReport WholeReport(JobRow job, CancellationToken cancellationToken)
    {
        var report = Report(job, workspace.Identify());
        return JobExpiry.HasExpired(job)
            ? report with
            {
                Result = Downloads(job, cancellationToken).Report(),
            }
            : WithFailedRows(report, job);
    }

    private JobReport WithFailedRows(JobReport report, JobRow job)
    {
        var hasFailures = report.Result is BatchReport batch && batch.Outcomes.GetValueOrDefault(Outcome.Invalid) > 0;
        return hasFailures && Store.Has(job, JobColumns.FailedName(job.Worker))
            ? report with
            {
                HasFailedRows = true,
            }
            : report;
    }

    private JobList List(Actor owner, JobKind? kind)
    {
        var arrived = Store.OwnedBy(owner).Where(job => job.State != JobRow.Receiving).DistinctBy(BatchOrOwnId);
        var reports = arrived.Select(job => Report(job with { Result = null }, store: null));
        return new JobList([.. reports.Where(job => kind is null || job.Kind == kind)]);
    }

    private JobFileContent OpenResults(JobRow job, CancellationToken cancellationToken)
    {
        if (job.State != JobRow.Finished)
        {
            throw PensionsException.Conflict($"This job has no file to download: it is {job.State}.");
        }

        if (JobColumns.RequestOf(job).Format is not { } format)
        {
            throw PensionsException.Conflict("This kind of job writes no file. Its report is in the job itself.");
        }

        var content = JobExpiry.HasExpired(job)
            ? Downloads(job, cancellationToken).Results()
            : new JobFileReader(workspace.Database, job.Id, job.Worker!);
        return new JobFileContent(content, format);
    }
}
