using Pensions.Rules.Application.Jobs;

namespace Pensions.Rules.Server.Tests;

public class JobTests
{
    private const string Start = "POST /v1/batches?calculation=" + Members.Calculation;

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_batch_survives_its_node_being_killed_and_records_no_case_twice(bool postgres)
    {
        const int Cases = 40_000;
        using var scratch = Setup.ScratchOn(postgres);
        var (key, file) = (Client.Key(scratch, "payroll", "caller"), Csv(scratch, Cases));
        string id;
        using (var node = new Node(scratch.Store))
        {
            using var client = new Client(node.Url, key);
            id = (await client.SendAsync(Start, Client.Text(file, "text/csv"), "upload-1"))
                .Expect(202)
                .Json.Text("id")!;
            Child.Until(() => scratch.Query<long>("SELECT count(*) FROM batch_chunks") > 0, "the first commit");
            await client.JsonAsync(Client.Calculate, Commutation.Case(), "single");
        }

        Assert.InRange(scratch.Query<long>("SELECT count(*) FROM personal"), 2, Cases);
        using var next = new Node(scratch.Store);
        using var again = new Client(next.Url, key);
        Assert.Equal(
            id,
            (await again.SendAsync(Start, Client.Text(file, "text/csv"), "upload-1")).Expect(202).Json.Text("id")
        );
        (await again.SendAsync(Start, Client.Text(file + "\n", "text/csv"), "upload-1")).Expect(409);
        await again.JsonAsync(Client.Calculate, Commutation.Case(), "single");
        await again.UntilAsync(id, job => job.Text("state") == "finished");

        var results = (await again.SendAsync($"GET /v1/batches/{id}/results")).Expect(200).Text.TrimEnd().Split('\n');
        Assert.Equal(
            file.TrimEnd().Split('\n').Select(line => line.Split(',')[0]),
            results.Select(line => line.Split(',')[0])
        );
        Assert.Equal(Cases + 1, scratch.Json("audit", "verify").Number("records"));
    }

    [Fact]
    public async Task A_job_can_be_cancelled_and_the_queue_is_bounded()
    {
        await using var service = await Running.StartAsync();
        using var client = service.As("payroll", "caller", "auditor");
        var id = (await client.SendAsync(Start, Client.Text(Csv(service.Scratch, 200_000), "text/csv")))
            .Expect(202)
            .Json.Text("id")!;
        Assert.Equal(200_000, (await client.UntilAsync(id, job => job.Number("done") > 0)).Number("total"));
        for (var i = 1; i < JobBoard.MostOpen; i++)
            (
                await client.SendAsync("POST /v1/batches?calculation=" + Commutation.Calculation, Commutation.Case())
            ).Expect(202);
        Assert.NotNull((await client.SendAsync("POST /v1/ledger/replay")).Expect(503).Message.Headers.RetryAfter);

        Assert.Equal("cancelled", (await client.JsonAsync("DELETE /v1/batches/" + id)).Text("state"));
        (await client.SendAsync($"GET /v1/batches/{id}/results")).Expect(409);
        Assert.InRange((await client.JobAsync("POST /v1/ledger/verify")).Number("records"), JobBoard.MostOpen, 199_999);
    }

    [SkippableFact]
    public async Task Erasure_reaches_batch_files_invalid_rows_and_retry_data()
    {
        Skip.If(OperatingSystem.IsWindows(), "It needs grep.");
        await using var service = await Running.StartAsync();
        using var client = service.As("payroll", "caller", "eraser");
        const string Batch = "POST /v1/batches?format=jsonl&calculation=" + Commutation.Calculation;
        await client.JsonAsync(Client.Calculate, Commutation.Case("ZQ-778899"), "k");
        await client.JobAsync(Batch, Commutation.Case("KEPT-1"));
        await client.JobAsync(Batch, Commutation.Case("ZQ-778899"));
        await client.JobAsync(Batch, Commutation.Case("ZQ-778899", lumpSum: -1));
        int Search() =>
            Child.Run("grep", ["-qaF", "ZQ-778899", .. Directory.GetFiles(service.Scratch.Folder, "store.db*")]).Code;
        Assert.Equal(0, Search());

        var report = await client.JsonAsync(
            "POST /v1/records/erase",
            new { references = new[] { "ZQ-778899" }, reason = "Asked" }
        );
        Assert.Equal(
            (2, 2, 1, 0),
            (
                report.Texts("erased").Length,
                report.Number("jobsRemoved"),
                Search(),
                service.Scratch.Query<long>("SELECT count(*) FROM retries")
            )
        );
        Assert.Single((await client.JsonAsync("GET /v1/batches")).Items("jobs"));
    }

    private static string Csv(Scratch scratch, int cases) =>
        File.ReadAllText(Members.WriteCsv(scratch.At("cases.csv"), cases));
}
