using Pensions.Rules.Application.Auditing;
using Pensions.Rules.Application.Comparing;
using Pensions.Rules.Store.Work;

namespace Pensions.Rules.Application.Jobs;

/// <summary>
/// Runs one job at a time, on a lease that it keeps renewing. If its process dies, the lease runs out and any node
/// starts the job again; a batch then skips what is already recorded.
/// </summary>
internal sealed class JobWorker(Workspace workspace)
{
    public const int DaysKept = 7;

    private static readonly TimeSpan Lease = TimeSpan.FromSeconds(5),
        Heartbeat = TimeSpan.FromMilliseconds(500);

    private readonly Database database = workspace.Database;

    private long Now => database.Clock.GetUtcNow().ToUnixTimeMilliseconds();

    /// <summary>Returns the job as it was left, or null if there was none to run.</summary>
    public JobRow? RunNext(CancellationToken stopping)
    {
        if (database.Read(connection => connection.NextJob(Now)) is null || database.Write(Claim) is not { } job)
            return null;
        using var lost = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        var latest = job;
        var heart = Task.Run(() => BeatAsync(job, () => latest, lost), CancellationToken.None);
        JobRow end;
        try
        {
            var result = Run(
                job,
                new Progress((done, total) => latest = job with { Done = done, Total = total }, lost.Token)
                {
                    Threads = 1,
                }
            );
            end = latest with { State = JobRow.Finished, Result = Reports.ToJson(result), Done = latest.Total };
        }
        catch (Exception e)
            when (lost.IsCancellationRequested || e is PensionsException { Failure: Failure.Unavailable })
        {
            end = latest with
            {
                State = JobRow.Queued,
                LeaseUntil = lost.IsCancellationRequested ? 0 : Now + (long)Lease.TotalMilliseconds,
            };
        }
        catch (Exception e)
        {
            end = latest with
            {
                State = JobRow.Failed,
                Error =
                    e is PensionsException ? e.Message : $"The job met a fault in the program ({e.GetType().Name}).",
            };
        }

        lost.Cancel();
        heart.GetAwaiter().GetResult();
        database.Write(transaction =>
        {
            if (!transaction.Connection.MoveJob(job, end) || end.State == JobRow.Queued)
                return;
            transaction.Connection.RemoveFiles(
                job.Id,
                except: end.State == JobRow.Finished ? [job.Worker!, JobBoard.InputName(0)] : []
            );
        });
        return end;
    }

    /// <summary>Their files hold members' data, so old jobs are not kept.</summary>
    public void RemoveOld()
    {
        var cutOff = LedgerTime.Of(database.Clock.GetUtcNow().AddDays(-DaysKept));
        foreach (
            var job in database
                .Read(JobQueries.Jobs)
                .Where(job => cutOff.IsAfter(job.CreatedAt) && job.State is not (JobRow.Queued or JobRow.Running))
        )
            database.Write(transaction => transaction.Connection.RemoveJob(job.Id));
    }

    private JobRow? Claim(Transaction transaction)
    {
        if (transaction.Connection.NextJob(Now) is not { } next)
            return null;
        var mine = next with
        {
            State = JobRow.Running,
            Worker = Guid.NewGuid().ToString("N"),
            LeaseUntil = Now + (long)Lease.TotalMilliseconds,
        };
        transaction.Connection.MoveJob(next, mine);
        return mine;
    }

    /// <summary>Stops the work when the job has been cancelled, erased, or taken by another node.</summary>
    private async Task BeatAsync(JobRow job, Func<JobRow> latest, CancellationTokenSource lost)
    {
        while (true)
        {
            await Task.Delay(Heartbeat, lost.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (lost.IsCancellationRequested)
                return;
            try
            {
                if (
                    database.Write(transaction =>
                        transaction.Connection.MoveJob(
                            job,
                            latest() with
                            {
                                LeaseUntil = Now + (long)Lease.TotalMilliseconds,
                            }
                        )
                    )
                )
                    continue;
            }
            catch (PensionsException)
            {
                // The lease cannot be kept.
            }

            await lost.CancelAsync().ConfigureAwait(false);
        }
    }

    private object Run(JobRow job, Progress progress)
    {
        var request = JobBoard.RequestOf(job);
        JobFile? output = null;
        Stream Open()
        {
            database.Write(transaction =>
                transaction.Connection.RemoveFiles(
                    job.Id,
                    except: transaction.Connection.FindJob(job.Id)?.Worker == job.Worker
                        ? [JobBoard.InputName(0)]
                        : throw new OperationCanceledException()
                )
            );
            return output = JobFile.Create(database, job.Id, job.Worker!);
        }

        object result = request.Kind switch
        {
            JobRequest.Batch => JobBoard.BatchOf(workspace, job).Run(Open, request.By, progress),
            JobRequest.Impact when JobBoard.FilesOf(database, job) is [var cases] => new Impact(
                workspace,
                request.Release!,
                []
            ).OnFile(cases, request.Calculation, progress),
            JobRequest.Impact => new Impact(workspace, request.Release!, []).OnRecords(progress),
            JobRequest.Affected => new Affected(workspace, request.Release!).Find(
                progress,
                Affected.ListedBesideFile,
                (Open(), request.Format!.Value),
                request.Recalculate ? request.By : null
            ),
            JobRequest.Replay => Replayer.All(workspace, progress),
            _ => new Verifier(database).Verify(request.Checkpoints, progress),
        };
        output?.Complete();
        return result;
    }
}
