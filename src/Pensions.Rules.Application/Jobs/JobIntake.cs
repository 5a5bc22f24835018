using System.Data.Common;
using System.Security.Cryptography;

namespace Pensions.Rules.Application.Jobs;

/// <summary>
/// Stores a job with its files, and checks what can be checked at once. If that fails, nothing is kept.
/// </summary>
internal sealed class JobIntake(Workspace workspace)
{
    private const int BufferBytes = 65536;

    /// <summary>A job that has been arriving for this long was cut off by a crash.</summary>
    private static readonly Duration LongestArrival = Duration.FromMinutes(10);

    private readonly Database database = workspace.Database;

    public async Task<JobRow> SubmitAsync(
        StoredJobRequest request,
        IReadOnlyList<Stream> files,
        string? idempotencyKey,
        CancellationToken cancellationToken
    )
    {
        cancellationToken.ThrowIfCancellationRequested();
        var job = NewJob(request, idempotencyKey);
        var first = database.Write(transaction => AddUnlessThere(transaction.Connection, job));
        if (first is not null)
        {
            await RequireSameAsync(first, job, files, cancellationToken).ConfigureAwait(false);
            return first;
        }

        try
        {
            foreach (var (index, stream) in files.Index())
            {
                await StoreAsync(stream, job, JobColumns.InputName(index), cancellationToken).ConfigureAwait(false);
            }

            // Checking a batch reads the whole of its file, which must not hold one of the pool's threads.
            return await LongWork.OnOwnThread(() => CheckAndQueue(job)).ConfigureAwait(false);
        }
        catch
        {
            new JobStore(database).Remove(job);
            throw;
        }
    }

    private static string NewId() => Guid.NewGuid().ToString("N");

    private static void RefuseIfFull(DbConnection connection)
    {
        if (connection.OpenJobs() >= RequestLimits.OpenJobs)
        {
            throw PensionsException.Unavailable(
                $"{RequestLimits.OpenJobs} jobs are waiting already, which is the limit. "
                    + "Try again when some have finished."
            );
        }
    }

    private JobRow NewJob(StoredJobRequest request, string? idempotencyKey)
    {
        var actor = request.By.ToActor();
        var id = idempotencyKey is null ? NewId() : Fingerprints.OfJob(actor, idempotencyKey).Value;
        return new JobRow(
            id,
            request.Kind,
            Fingerprints.OfOwner(actor),
            StoredTime.Write(workspace.Now),
            JobRow.Receiving,
            StoredJson.Write(request),
            Done: 0,
            Total: 0,
            Result: null,
            Error: null,
            Worker: null,
            LeaseUntil: 0
        );
    }

    /// <returns>The job that already has this id, if there is one.</returns>
    private JobRow? AddUnlessThere(DbConnection connection, JobRow job)
    {
        var first = connection.FindJob(job.Id);
        if (first is not null && JobExpiry.HasExpired(first))
        {
            // Its key is free again, but its results must stay.
            connection.RenameJob(job.Id, NewId());
        }
        else if (first is not null && !WasCutOff(first))
        {
            return first;
        }

        RefuseIfFull(connection);
        connection.RemoveJob(job.Id);
        connection.AddJob(job);
        return null;
    }

    private bool WasCutOff(JobRow job) =>
        job.State == JobRow.Receiving && StoredTime.Read(job.CreatedAt) <= workspace.Now - LongestArrival;

    private async Task StoreAsync(Stream from, JobRow job, string name, CancellationToken cancellationToken)
    {
        using var to = new JobFileWriter(database, job.Id, name);
        var buffer = new byte[BufferBytes];
        while (true)
        {
            var count = await from.ReadAsync(buffer, cancellationToken).ConfigureAwait(false);
            if (count == 0)
            {
                break;
            }

            if (to.Length + count > Limits.UploadBytes)
            {
                throw PensionsException.Refused(
                    $"The file is over the limit of {Limits.UploadBytes / 1024 / 1024} MB."
                );
            }

            to.Write(buffer.AsSpan(0, count));
        }

        to.Complete();
    }

    private JobRow CheckAndQueue(JobRow job)
    {
        var ready =
            job.Kind == StoredJobRequest.UploadKind
                ? job with
                {
                    State = JobRow.Finished,
                }
                : job with
                {
                    State = JobRow.Queued,
                    Total = new JobWork(workspace, job).Check(),
                };
        database.Write(transaction =>
        {
            RefuseIfFull(transaction.Connection);
            if (!transaction.Connection.MoveJob(job, ready))
            {
                throw PensionsException.Conflict("The job was removed by an erasure while it was being received.");
            }
        });
        return ready;
    }

    private async Task RequireSameAsync(
        JobRow first,
        JobRow again,
        IReadOnlyList<Stream> files,
        CancellationToken cancellationToken
    )
    {
        if (first.State == JobRow.Receiving)
        {
            throw PensionsException.Unavailable(
                "The first request with this idempotency key is still arriving. Try again shortly."
            );
        }

        if (StoredJson.Write(JobColumns.RequestOf(first) with { Batch = null }) != again.Request)
        {
            throw Calculator.KeyReused();
        }

        var hasLostItsFiles = first.State is JobRow.Cancelled or JobRow.Failed;
        if (hasLostItsFiles)
        {
            return;
        }

        var store = new JobStore(database);
        foreach (var (stored, sent) in store.FilesOf(first).Zip(files))
        {
            var sentHash = await SHA256.HashDataAsync(sent, cancellationToken).ConfigureAwait(false);
            if (!sentHash.SequenceEqual(store.DigestOf(first, stored)))
            {
                throw Calculator.KeyReused();
            }
        }
    }
}
