using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Pensions.Rules.Application.Jobs;

namespace Pensions.Rules.Server.Hosting;

/// <summary>Runs this node's share of the jobs, on a thread of its own. On shutdown, its job goes back in the queue.</summary>
internal sealed class JobService(Workspace workspace, ILogger<JobService> logger) : BackgroundService
{
    private static readonly TimeSpan Idle = TimeSpan.FromMilliseconds(200),
        AfterFailure = TimeSpan.FromSeconds(2),
        BetweenSweeps = TimeSpan.FromHours(1);

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.Factory.StartNew(
            () => Work(stoppingToken),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

    private void Work(CancellationToken stopping)
    {
        var (worker, nextSweep) = (new JobWorker(workspace), DateTimeOffset.MinValue);
        while (!stopping.IsCancellationRequested)
        {
            try
            {
                if (workspace.Database.Clock.GetUtcNow() is var now && now > nextSweep)
                {
                    worker.RemoveOld();
                    nextSweep = now + BetweenSweeps;
                }

                if (worker.RunNext(stopping) is { } job)
                    logger.JobEnded(job.Id, job.Kind, job.State);
                else
                    stopping.WaitHandle.WaitOne(Idle);
            }
            catch (PensionsException e)
            {
                logger.Failed("Looking for jobs", Telemetry.Describe(e));
                stopping.WaitHandle.WaitOne(AfterFailure);
            }
        }
    }
}
