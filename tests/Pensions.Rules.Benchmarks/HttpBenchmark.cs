using System.Runtime.InteropServices;
using System.Threading.Channels;
using Dapper;
using Microsoft.Data.Sqlite;

namespace Pensions.Rules.Benchmarks;

/// <summary>The real service on loopback, with 64 connections from this process.</summary>
internal static class HttpBenchmark
{
    private const int Connections = 64;
    private const int Seconds = 10;
    private const int WarmUpSeconds = 30;
    private const int MostRequests = 1_000_000;

    public static async Task RunAsync()
    {
        using var scratch = new Scratch();
        var key = scratch.Json("key", "create", "--name", "load", "--role", "caller").Text("key")!;
        using var node = new Node(scratch.Store, Node.Unlimited);
        var connections = Enumerable.Range(0, Connections).Select(_ => new LoadConnection(node.Url, key)).ToList();

        // With both cores busy, the runtime takes this long to finish optimising the service.
        var (warmUp, _) = await FlatOutAsync(connections, WarmUpSeconds);
        var (answered, peak) = await FlatOutAsync(connections, Seconds);
        var latencies = await AtRateAsync(connections, peak / 2);
        connections.ForEach(connection => connection.Dispose());
        Scoreboard.Require(
            scratch.Query<long>("SELECT count(*) FROM personal") == warmUp + answered + latencies.Length,
            "every answer is in the ledger"
        );

        var bare = OneRowACommit(scratch.At("bare.db"), scratch.Query<string>("SELECT content FROM personal LIMIT 1"));
        var median = Scoreboard.Median(latencies);
        var slow = Scoreboard.Percentile(latencies, 0.99);
        Scoreboard.AtLeast(
            "HTTP: times the rate of bare SQLite at one row a commit",
            peak / bare,
            2,
            $"{peak:N0} against {bare:N0} a second, with no errors"
        );
        Scoreboard.AtMost(
            "HTTP at half that peak: p99 over the median",
            slow / median,
            5,
            $"{slow:F2} ms against {median:F2} ms"
        );
    }

    private static async Task<(int Answered, double Rate)> FlatOutAsync(List<LoadConnection> connections, int seconds)
    {
        var clock = Stopwatch.StartNew();
        var answered = 0;
        await Task.WhenAll(
            connections.Select(async connection =>
            {
                while (clock.Elapsed.TotalSeconds < seconds && answered < MostRequests)
                {
                    Scoreboard.Require(await connection.CalculateAsync(), "there are no errors");
                    Interlocked.Increment(ref answered);
                }
            })
        );
        return (answered, answered / clock.Elapsed.TotalSeconds);
    }

    /// <summary>
    /// Each latency runs from when the request was due, so a stall counts against every request that it delays.
    /// </summary>
    private static async Task<double[]> AtRateAsync(List<LoadConnection> connections, double rate)
    {
        var latencies = new double[(int)(rate * Seconds)];
        var due = Channel.CreateUnbounded<int>(new() { AllowSynchronousContinuations = true });
        var clock = Stopwatch.StartNew();
        double DueAt(int request) => request * 1000 / rate;
        var workers = Task.WhenAll(
            connections.Select(async connection =>
            {
                while (await due.Reader.ReadAsync() is >= 0 and var request)
                {
                    Scoreboard.Require(await connection.CalculateAsync(), "there are no errors");
                    latencies[request] = clock.Elapsed.TotalMilliseconds - DueAt(request);
                }
            })
        );
        await Task.Factory.StartNew(
            () =>
            {
                for (var request = 0; request < latencies.Length; request++)
                {
                    while (DueAt(request) - clock.Elapsed.TotalMilliseconds is > 0 and var wait)
                    {
                        Pause(wait);
                    }

                    due.Writer.TryWrite(request);
                }

                foreach (var _ in connections)
                {
                    due.Writer.TryWrite(-1);
                }
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        await workers;
        return latencies;
    }

    private static double OneRowACommit(string path, string content)
    {
        using var connection = new SqliteConnection($"Data Source={path};Pooling=False");
        connection.Open();
        connection.Execute("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE bare (content TEXT)");
        using var insert = new SqliteCommand("INSERT INTO bare VALUES ($content)", connection)
        {
            Parameters = { new SqliteParameter("$content", content) },
        };
        var clock = Stopwatch.StartNew();
        var rows = 0;
        while (clock.Elapsed.TotalSeconds < Seconds / 2)
        {
            rows += insert.ExecuteNonQuery();
        }

        return rows / clock.Elapsed.TotalSeconds;
    }

    /// <summary>
    /// A thread's own sleep takes whole milliseconds, which would pad every latency and flatter the ratio.
    /// </summary>
    private static void Pause(double milliseconds)
    {
        if (OperatingSystem.IsWindows())
        {
            Thread.Yield();
        }
        else
        {
            _ = Sleep((uint)(milliseconds * 1000));
        }
    }

    [DllImport("libc", EntryPoint = "usleep")]
    private static extern int Sleep(uint microseconds);
}
