namespace Pensions.Rules.Server.Tests;

public class ClusterTests
{
    [SkippableFact]
    public async Task Three_nodes_keep_one_truth_through_a_killed_node_and_a_database_restart()
    {
        var canStartPostgres = Scratch.PostgresUrl is not null && Directory.Exists("/usr/lib/postgresql");
        Skip.IfNot(canStartPostgres, "It starts a PostgreSQL of its own, from Debian's package.");
        using var cluster = new Cluster();
        await cluster.UntilListeningAsync();
        var scratch = cluster.Scratch;
        var key = Client.Key(scratch, "load", "caller", "approver");
        var bundlesApproved = scratch.Query<long>("SELECT count(*) FROM ledger WHERE kind = 'approval'");
        Assert.Equal(1, bundlesApproved);

        var load = new Load(cluster.Nodes, key, each: 4);
        await using (load)
        {
            load.WaitForMore();
            await AnApprovalHoldsEverywhereAsync(cluster, key);
            await ASuspensionHoldsEverywhereAsync(cluster, key);
            await ARevocationHoldsEverywhereAsync(cluster);
            await ARetryHoldsEverywhereAsync(cluster, key);
            await ASignInHoldsEverywhereAsync(cluster, key);
            await AJobOutlivesTheFirstNodeAsync(cluster, key);
            Assert.Empty(load.Refusals);

            cluster.StopDatabase();
            await NodesAreLiveButNotReadyAsync(cluster, key);
            cluster.StartDatabase();
            load.WaitForMore();
            await TheOtherNodesCalculateAsync(cluster, key);
        }

        Assert.Equal([503], load.Refusals.Distinct());
        load.AssertAllRecorded(scratch);
        var password = new Uri(scratch.Store).UserInfo.Split(':')[1];
        Assert.All(cluster.Nodes, node => (node.Child.Error + node.Child.Output).Lacks(password));
    }

    private static async Task AnApprovalHoldsEverywhereAsync(Cluster cluster, string key)
    {
        using var client = cluster.At(0, key);
        var draft = cluster.Scratch.Draft(cluster.Scratch.Reissue(10));
        await client.JsonAsync("POST /v1/releases/approve", new { ids = new[] { draft }, acceptWarnings = "Fine" });

        var answers = await cluster.ExpectEverywhereAsync(200, key, Client.Calculate, Commutation.Case());

        Assert.All(answers, answer => Assert.Equal(500m, answer.Json.Pension()));
    }

    private static async Task ASuspensionHoldsEverywhereAsync(Cluster cluster, string key)
    {
        using var client = cluster.At(1, key);
        var suspension = new
        {
            calculation = Commutation.Calculation,
            from = "2025-01-01",
            reason = "Rate change",
        };
        await client.JsonAsync("POST /v1/suspensions", suspension);

        var answers = await cluster.ExpectEverywhereAsync(
            200,
            key,
            Client.Calculate,
            Commutation.Case(on: "2025-01-01")
        );

        Assert.All(answers, answer => Assert.Equal("no-factors", answer.Json.Text("outcome")));
    }

    private static async Task ARevocationHoldsEverywhereAsync(Cluster cluster)
    {
        var key = Client.Key(cluster.Scratch, "leaver", "caller");
        await cluster.ExpectEverywhereAsync(200, key, "GET /v1/suspensions");

        cluster.Scratch.Json("key", "revoke", "leaver");

        await cluster.ExpectEverywhereAsync(401, key, "GET /v1/suspensions");
    }

    private static async Task ARetryHoldsEverywhereAsync(Cluster cluster, string key)
    {
        var answers = await cluster.ExpectEverywhereAsync(200, key, Client.Calculate, Commutation.Case(), "case-1");

        Assert.Single(answers.DistinctBy(answer => answer.Text));
    }

    /// <summary>The form comes from one node, and is posted to another.</summary>
    private static async Task ASignInHoldsEverywhereAsync(Cluster cluster, string key)
    {
        using var browser = cluster.At(0, key);

        var answer = await browser.PostFormAsync($"{cluster.Nodes[1].Url}sign-in", ("key", key));

        Assert.Equal(303, answer.Status);
        await cluster.ExpectEverywhereAsync(200, key, "GET /calculate");
    }

    private static async Task AJobOutlivesTheFirstNodeAsync(Cluster cluster, string key)
    {
        using var first = cluster.At(0, key);
        using var second = cluster.At(1, key);
        using var third = cluster.At(2, key);
        var job = await first.StartJobAsync(Client.StartBatch, Commutation.Case());

        cluster.Nodes[0].Child.Kill();
        await second.UntilFinishedAsync(job);
        var results = await third.ExpectAsync(200, $"GET /v1/batches/{job}/results");

        results.Text.Has("500.00");
    }

    private static async Task NodesAreLiveButNotReadyAsync(Cluster cluster, string key)
    {
        using var client = cluster.At(1, key);

        var refusal = await client.ExpectAsync(503, Client.Calculate, Commutation.Case());

        Assert.Equal("1", refusal.Header("Retry-After"));
        await client.ExpectAsync(503, "GET /health/ready");
        await client.ExpectAsync(503, "HEAD /health/ready");
        await client.ExpectAsync(200, "GET /health/live");
    }

    private static async Task TheOtherNodesCalculateAsync(Cluster cluster, string key)
    {
        using var second = cluster.At(1, key);
        using var third = cluster.At(2, key);

        await second.JsonAsync(Client.Calculate, Commutation.Case());
        await third.JsonAsync(Client.Calculate, Commutation.Case());
    }
}
