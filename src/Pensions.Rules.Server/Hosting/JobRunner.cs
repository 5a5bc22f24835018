using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Pensions.Rules.Server.Hosting;

/// <summary>Runs this node's share of the jobs, one at a time. On shutdown, its job goes back in the queue.</summary>
internal sealed class JobRunner(IJobService jobs, ILogger<JobRunner> logger) : BackgroundService
{
    private static readonly TimeSpan WhenIdle = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan AfterFailure = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan BetweenSweeps = TimeSpan.FromHours(1);

    private DateTimeOffset nextSweep = DateTimeOffset.MinValue;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            var pause = await TakeTurnAsync(stoppingToken);
            await Task.Delay(pause, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <returns>How long to wait before the next turn.</returns>
    private async Task<TimeSpan> TakeTurnAsync(CancellationToken stopping)
    {
        try
        {
            await SweepIfDueAsync(stopping);
            var run = await jobs.RunNextAsync(stopping);
            if (run is null)
            {
                return WhenIdle;
            }

            Log(run);
            return TimeSpan.Zero;
        }
        catch (OperationCanceledException) when (stopping.IsCancellationRequested)
        {
            return TimeSpan.Zero;
        }
        catch (Exception e)
        {
            logger.Failed("Looking for jobs", e);
            return AfterFailure;
        }
    }

    private async Task SweepIfDueAsync(CancellationToken stopping)
    {
        var now = DateTimeOffset.UtcNow;
        if (now > nextSweep)
        {
            await jobs.RemoveOldAsync(stopping);
            nextSweep = now + BetweenSweeps;
        }
    }

    private void Log(JobRun run)
    {
        if (run.Fault is { } fault)
        {
            logger.Failed($"Job {run.Id}", fault);
        }

        var kind = run.Kind.Name();
        var state = run.State.Name();
        logger.JobEnded(run.Id.Value, kind, state);
    }
}
