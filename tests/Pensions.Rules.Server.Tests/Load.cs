using System.Collections.Concurrent;
using System.Net.Sockets;
using Pensions.Rules.Store;
using Pensions.Rules.Store.Ledger;

namespace Pensions.Rules.Server.Tests;

/// <summary>Callers that keep asking nodes on loopback, for at most two minutes, and keep every answer.</summary>
internal sealed class Load : IAsyncDisposable
{
    private const int MostRequestsEach = 20_000;

    private static readonly TimeSpan AfterFailure = TimeSpan.FromMilliseconds(50);

    private readonly CancellationTokenSource stop = new(TimeSpan.FromMinutes(2));
    private readonly List<Task> callers = [];

    /// <param name="each">How many callers each node has.</param>
    public Load(IEnumerable<Node> nodes, string key, int each)
    {
        foreach (var node in nodes.SelectMany(node => Enumerable.Repeat(node, each)))
        {
            callers.Add(Task.Run(() => KeepAskingAsync(node, key)));
        }
    }

    public ConcurrentQueue<Figure> Answers { get; } = new();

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
        await Task.WhenAll(callers);
        stop.Dispose();
    }

    /// <summary>Every answer that was given is in the one chain, with the hash on its receipt.</summary>
    public void AssertAllRecorded(Scratch scratch)
    {
        using var database = Database.At(scratch.Store);
        var entries = LedgerQueries.Pages(database, long.MaxValue).SelectMany(page => page);
        var hashes = entries.ToDictionary(entry => entry.Position, entry => Convert.ToHexStringLower(entry.Hash));
        Assert.All(Answers, answer => Assert.Equal(answer.Hash, hashes[answer.Position]));
        Assert.Distinct(Answers.Select(answer => answer.Position));
        scratch.Json("audit", "verify");
        scratch.Json("audit", "replay", "--all");
    }

    private async Task KeepAskingAsync(Node node, string key)
    {
        using var client = new Client(node.Url, key);
        for (var i = 0; i < MostRequestsEach; i++)
        {
            if (stop.IsCancellationRequested || node.Child.Process.HasExited)
            {
                return;
            }

            if (!await TryAskAsync(client))
            {
                await Task.Delay(AfterFailure);
            }
        }
    }

    private async Task<bool> TryAskAsync(Client client)
    {
        try
        {
            var answer = await client.SendAsync(Client.Calculate, Commutation.Case());
            if (answer.Status != 200)
            {
                Refusals.Enqueue(answer.Status);
                return false;
            }

            Answers.Enqueue(Figure.Of(answer.Json));
            return true;
        }
        catch (Exception e) when (e is HttpRequestException or SocketException)
        {
            // The node has been stopped.
            return false;
        }
    }

    /// <summary>One answer's receipt, its pension, and the ids of the releases behind it.</summary>
    internal sealed record Figure(long Position, string Hash, decimal Pension, string Releases)
    {
        public static Figure Of(JsonElement result) =>
            new(
                result.Get("receipt.position").GetInt64(),
                result.Get("receipt.hash").GetString()!,
                result.Pension(),
                string.Join(' ', result.Each("releases", "id"))
            );
    }
}
