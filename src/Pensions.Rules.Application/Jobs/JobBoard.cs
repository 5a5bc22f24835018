using System.Security.Cryptography;
using Pensions.Rules.Application.Batches;
using Pensions.Rules.Application.Comparing;
using Pensions.Rules.Files;
using Pensions.Rules.Files.Sheets;
using Pensions.Rules.Store.Work;

namespace Pensions.Rules.Application.Jobs;

/// <summary>Takes jobs in, and says how they stand. A job is seen only by whoever submitted it.</summary>
internal sealed class JobBoard(Workspace workspace)
{
    public const int MostOpen = 20;

    private readonly Database database = workspace.Database;

    public static JobRequest RequestOf(JobRow job) => Reports.FromJson<JobRequest>(job.Request);

    /// <summary>An id made from an idempotency key can come round again once its job has gone.</summary>
    public static string IdentityOf(JobRow job) => job.Id + job.CreatedAt;

    public static string InputName(int index) => "input-" + index.Digits();

    public static List<SourceFile> FilesOf(Database database, JobRow job) =>
        [
            .. RequestOf(job)
                .Files.Select((name, i) => new SourceFile(name, () => JobFile.Open(database, job.Id, InputName(i)))),
        ];

    public static Batch BatchOf(Workspace workspace, JobRow job)
    {
        var request = RequestOf(job);
        return new Batch(
            workspace,
            new BatchRequest(request.Calculation!, FilesOf(workspace.Database, job)[0], request.Format!.Value)
            {
                EffectiveDate = request.EffectiveDate,
                Trace = request.Trace,
                Identity = IdentityOf(job),
            }
        );
    }

    /// <summary>Stores the files and checks what can be checked at once. If that fails, nothing is kept.</summary>
    /// <param name="idempotencyKey">The same key, request and files give the first job again, for as long as it is kept.</param>
    public async Task<JobReport> SubmitAsync(
        JobRequest request,
        IReadOnlyList<Stream> files,
        string? idempotencyKey,
        CancellationToken cancellation
    )
    {
        var (owner, now) = (OwnerOf(request.By), database.Clock.GetUtcNow());
        var id = idempotencyKey is null
            ? Guid.NewGuid().ToString("N")
            : JsonText.Sha256($"{owner}\n{Actor.IdempotencyKey(idempotencyKey)}")[..32];
        var job = new JobRow(
            id,
            request.Kind,
            owner,
            LedgerTime.Of(now),
            JobRow.Receiving,
            Reports.ToJson(request),
            0,
            0,
            null,
            null,
            null,
            0
        );
        var first = database.Write(transaction =>
        {
            // One that has been arriving for this long was cut off by a crash.
            if (
                transaction.Connection.FindJob(id) is { } found
                && (found.State != JobRow.Receiving || found.CreatedAt.IsAfter(LedgerTime.Of(now.AddMinutes(-10))))
            )
                return found;
            RefuseIfFull(transaction.Connection.OpenJobs());
            transaction.Connection.RemoveJob(id);
            transaction.Connection.AddJob(job);
            return null;
        });
        if (first is not null)
            return await RepeatAsync(first, job, files, cancellation).ConfigureAwait(false);
        try
        {
            foreach (var (index, stream) in files.Index())
                await StoreAsync(stream, JobFile.Create(database, job.Id, InputName(index)), cancellation)
                    .ConfigureAwait(false);
            var ready = job with
            {
                State = request.Kind == JobRequest.Upload ? JobRow.Finished : JobRow.Queued,
                Total = Check(job, request),
            };
            database.Write(transaction =>
            {
                RefuseIfFull(transaction.Connection.OpenJobs());
                if (!transaction.Connection.MoveJob(job, ready))
                    throw PensionsException.Conflict("The job was removed by an erasure while it was being received.");
            });
            return Report(ready);
        }
        catch
        {
            Remove(job.Id);
            throw;
        }
    }

    public JobRow Find(string id, Actor owner) =>
        id.All(char.IsAsciiLetterOrDigit)
        && database.Read(connection => connection.FindJob(id)) is { } job
        && job.Owner == OwnerOf(owner)
            ? job
            : throw PensionsException.NotFound(
                $"There is no job {Show.Quoted(id)}. Jobs are kept for {JobWorker.DaysKept} days, unless an erasure removes them."
            );

    public JobReport Report(string id, Actor owner) => Report(Find(id, owner));

    /// <summary>The latest first, without their reports.</summary>
    public List<JobReport> List(Actor owner) =>
        [
            .. database
                .Read(JobQueries.Jobs)
                .Where(job =>
                    job.Owner == OwnerOf(owner) && job.Kind != JobRequest.Upload && job.State != JobRow.Receiving
                )
                .Select(job => Report(job with { Result = null })),
        ];

    /// <summary>What a batch has recorded stays recorded. Its files go.</summary>
    public JobReport Cancel(string id, Actor owner)
    {
        Find(id, owner);
        database.Write(transaction =>
        {
            if (
                transaction.Connection.FindJob(id) is { State: JobRow.Queued or JobRow.Running } job
                && transaction.Connection.MoveJob(job, job with { State = JobRow.Cancelled })
            )
                transaction.Connection.RemoveFiles(id);
        });
        return Report(id, owner);
    }

    public (Stream Content, FileFormat Format) Results(string id, Actor owner) =>
        Find(id, owner) is var job && Report(job).HasFile
            ? (JobFile.Open(database, id, job.Worker!), RequestOf(job).Format!.Value)
            : throw PensionsException.Conflict($"This job has no file to download: it is {job.State}.");

    public void Remove(string id) => database.Write(transaction => transaction.Connection.RemoveJob(id));

    private static string OwnerOf(Actor actor) => $"{actor.Via}\n{actor.Person}";

    private static void RefuseIfFull(long open)
    {
        if (open >= MostOpen)
            throw new PensionsException(
                Failure.Unavailable,
                $"{MostOpen} jobs are waiting already, which is the limit. Try again when some have finished."
            );
    }

    private static JobReport Report(JobRow job)
    {
        var request = RequestOf(job);
        return new JobReport(
            job.Id,
            job.Kind,
            job.State,
            job.CreatedAt,
            request.Calculation,
            request.Release,
            job.Done,
            job.Total,
            job.Result is null ? null : JsonElement.Parse(job.Result),
            job.Error,
            job.State == JobRow.Finished && request.Format is not null
        );
    }

    private static async Task StoreAsync(Stream from, JobFile to, CancellationToken cancellation)
    {
        var buffer = new byte[65536];
        while (await from.ReadAsync(buffer, cancellation).ConfigureAwait(false) is > 0 and var count)
        {
            if (to.Length + count > Limits.UploadBytes)
                throw PensionsException.Refused(
                    $"The file is over the limit of {Limits.UploadBytes / 1024 / 1024} MB."
                );
            to.Write(buffer.AsSpan(0, count));
        }

        to.Complete();
    }

    private async Task<JobReport> RepeatAsync(
        JobRow first,
        JobRow again,
        IReadOnlyList<Stream> files,
        CancellationToken cancellation
    )
    {
        if (first.State == JobRow.Receiving)
            throw new PensionsException(
                Failure.Unavailable,
                "The first request with this idempotency key is still arriving. Try again shortly."
            );
        var same = first.Request == again.Request;
        foreach (
            var (stored, sent) in FilesOf(database, first)
                .Zip(files)
                .Where(_ => first.State is not (JobRow.Cancelled or JobRow.Failed))
        )
            same &= (await SHA256.HashDataAsync(sent, cancellation).ConfigureAwait(false)).SequenceEqual(
                SHA256.HashData(stored.Open())
            );
        return same ? Report(first) : throw Calculating.Calculator.KeyReused();
    }

    /// <returns>How much work there is, if that is known yet.</returns>
    private long Check(JobRow job, JobRequest request)
    {
        if (request.Kind == JobRequest.Impact)
            _ = new Impact(workspace, request.Release!, []);
        if (request.Kind == JobRequest.Affected)
            _ = new Auditing.Affected(workspace, request.Release!);
        return request.Kind == JobRequest.Batch ? BatchOf(workspace, job).Count : 0;
    }
}
