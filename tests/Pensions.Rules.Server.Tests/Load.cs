using System.Collections.Concurrent;

namespace Pensions.Rules.Server.Tests;

/// <summary>Callers that keep asking nodes on loopback, for at most two minutes, and keep every answer.</summary>
internal sealed class Load : IAsyncDisposable
{
    private const int MostEach = 20_000;

    private readonly CancellationTokenSource stop = new(TimeSpan.FromMinutes(2));
    private readonly Task callers;

    public Load(IEnumerable<Node> nodes, string key, int each) =>
        callers = Task.WhenAll(
            nodes.SelectMany(node => Enumerable.Range(0, each).Select(_ => Task.Run(() => AskAsync(node, key))))
        );

    public ConcurrentQueue<(long Position, string Hash, decimal Pension, string Releases)> Answers { get; } = new();

    /// <summary>Statuses other than 200.</summary>
    public ConcurrentQueue<int> Refusals { get; } = new();

    public void WaitForMore(int count = 300)
    {
        var target = Answers.Count + count;
        Child.Until(() => Answers.Count >= target, "more answers");
    }

    public async ValueTask DisposeAsync()
    {
        await stop.CancelAsync();
        await callers;
        stop.Dispose();
    }

    /// <summary>Every answer that was given is in the one chain, with the hash on its receipt.</summary>
    public void AssertAllRecorded(Scratch scratch)
    {
        using var database = Store.Database.At(scratch.Store);
        var hashes = Store
            .Ledger.LedgerQueries.Pages(database, long.MaxValue)
            .SelectMany(page => page)
            .ToDictionary(entry => entry.Position, entry => Convert.ToHexStringLower(entry.Hash));
        Assert.All(Answers, answer => Assert.Equal(answer.Hash, hashes[answer.Position]));
        Assert.Equal(Answers.Count, Answers.DistinctBy(answer => answer.Position).Count());
        scratch.Json("audit", "verify");
        scratch.Json("audit", "replay", "--all");
    }

    private async Task AskAsync(Node node, string key)
    {
        using var client = new Client(node.Url, key);
        for (var i = 0; i < MostEach && !stop.IsCancellationRequested && !node.Child.Process.HasExited; i++)
        {
            try
            {
                var answer = await client.SendAsync(Client.Calculate, Commutation.Case());
                if (answer.Status == 200 && answer.Json is var json)
                    Answers.Enqueue(
                        (
                            (long)json.Number("receipt.position"),
                            json.Get("receipt.hash").GetString()!,
                            json.Pension(),
                            string.Join(' ', json.Each("releases", "id"))
                        )
                    );
                else
                    Refusals.Enqueue(answer.Status);
                if (answer.Status != 200)
                    await Task.Delay(50);
            }
            catch (Exception e) when (e is HttpRequestException or System.Net.Sockets.SocketException)
            {
                await Task.Delay(50); // The node has been stopped.
            }
        }
    }
}
