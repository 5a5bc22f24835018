namespace Pensions.Rules.Benchmarks;

/// <summary>A manager's round of work on a store with 1,000 releases and suspensions, and on one with 10, in turn.</summary>
internal static class ReleasesBenchmark
{
    private const int Few = 10;
    private const int Many = 1000;
    private const int CommandRounds = 5;
    private const int ServiceRounds = 15;
    private const int WarmUpRounds = 5;

    public static async Task RunAsync()
    {
        using var small = await GrownStore.WithAsync(Few);
        using var large = await GrownStore.WithAsync(Many);

        await CompareAsync("as a command", new CommandRound(small), new CommandRound(large), CommandRounds);

        using var onSmall = await ServiceRound.StartAsync(small);
        using var onLarge = await ServiceRound.StartAsync(large);
        for (var round = 0; round < WarmUpRounds; round++)
        {
            await onSmall.RunAsync(new Timings());
            await onLarge.RunAsync(new Timings());
        }

        await CompareAsync("over HTTP", onSmall, onLarge, ServiceRounds);
    }

    private static async Task CompareAsync(string how, IRound onSmall, IRound onLarge, int rounds)
    {
        var small = new Timings();
        var large = new Timings();
        for (var round = 0; round < rounds; round++)
        {
            await onSmall.RunAsync(small);
            await onLarge.RunAsync(large);
        }

        foreach (var job in small.Jobs)
        {
            Scoreboard.AtMost(
                $"{job} {how}, with {Many:N0} releases and suspensions: times the time with {Few}",
                large.Median(job) / small.Median(job),
                3,
                $"{large.Median(job):F1} ms against {small.Median(job):F1} ms"
            );
        }
    }
}

/// <summary>Each of the jobs, once.</summary>
internal interface IRound
{
    Task RunAsync(Timings timings);
}

/// <summary>How long each job took, each time.</summary>
internal sealed class Timings
{
    private readonly OrderedDictionary<string, List<double>> milliseconds = [];

    public IEnumerable<string> Jobs => milliseconds.Keys;

    public async Task<T> TimeAsync<T>(string job, Func<Task<T>> run)
    {
        var clock = Stopwatch.StartNew();
        var result = await run();
        milliseconds.TryAdd(job, []);
        milliseconds[job].Add(clock.Elapsed.TotalMilliseconds);
        return result;
    }

    public double Median(string job) => Scoreboard.Median(milliseconds[job]);
}
