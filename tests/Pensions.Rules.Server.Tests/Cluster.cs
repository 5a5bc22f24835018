using System.Net;

namespace Pensions.Rules.Server.Tests;

/// <summary>Three real server processes, started at the same moment on a PostgreSQL of their own.</summary>
internal sealed class Cluster : IDisposable
{
    private const int Size = 3;

    private readonly string folder = Directory.CreateTempSubdirectory("pensions-postgres-").FullName;
    private readonly CookieContainer cookies = new();
    private readonly List<Task<Node>> starting;

    public Cluster()
    {
        Scratch = new Scratch(StartDatabase());
        starting = [.. Enumerable.Range(0, Size).Select(_ => Task.Run(() => new Node(Scratch.Store, Node.Unlimited)))];
    }

    public Scratch Scratch { get; }

    public IReadOnlyList<Node> Nodes { get; private set; } = [];

    public async Task UntilListeningAsync() => Nodes = await Task.WhenAll(starting);

    /// <summary>All of these share their cookies, as one browser would behind a load balancer.</summary>
    public Client At(int node, string key)
    {
        var handler = Client.PlainHandler();
        handler.CookieContainer = cookies;
        return new Client(Nodes[node].Url, key, handler);
    }

    /// <summary>Sends one request to every node at once. Each must give the status.</summary>
    public Task<Answer[]> ExpectEverywhereAsync(
        int status,
        string key,
        string request,
        string? body = null,
        string? idempotencyKey = null
    )
    {
        return Task.WhenAll(Enumerable.Range(0, Size).Select(SendAsync));

        async Task<Answer> SendAsync(int node)
        {
            using var client = At(node, key);
            return await client.ExpectAsync(status, request, body, idempotencyKey);
        }
    }

    /// <returns>Its URL.</returns>
    public string StartDatabase() => Postgres("start");

    /// <summary>Stops it at once, as a crash would.</summary>
    public void StopDatabase() => Postgres("stop");

    public void Dispose()
    {
        foreach (var started in starting.Where(task => task.IsCompletedSuccessfully))
        {
            started.Result.Dispose();
        }

        Scratch.Dispose();
        StopDatabase();
        Directory.Delete(folder, recursive: true);
    }

    private string Postgres(string action) =>
        Child.Run("bash", Repository.At(".ci/postgres"), action, folder).Expect(0).Output.Trim();
}
