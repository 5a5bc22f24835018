using System.Net.Http.Headers;

namespace Pensions.Rules.Server.Tests;

public class JobTests
{
    private const string StartRedundancies = "POST /v1/batches?calculation=" + Members.Calculation;

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_batch_survives_its_node_being_killed_and_records_no_case_twice(bool postgres)
    {
        const int Cases = 40_000;
        using var scratch = Setup.ScratchOn(postgres);
        var key = Client.Key(scratch, "payroll", "caller");
        var file = MembersCsv(scratch, Cases);
        var id = await StartAndKillAsync(scratch, key, file);
        Assert.InRange(scratch.Query<long>("SELECT count(*) FROM personal"), 2, Cases);

        using var next = new Node(scratch.Store);
        using var client = new Client(next.Url, key);
        var retried = await client.StartJobAsync(StartRedundancies, Csv(file), "upload-1");
        await client.ExpectAsync(409, StartRedundancies, Csv(file + "\n"), "upload-1");
        await client.JsonAsync(Client.Calculate, Commutation.Case(), "single");
        await client.UntilFinishedAsync(id);
        var results = await client.ExpectAsync(200, $"GET /v1/batches/{id}/results");

        Assert.Equal(id, retried);
        Assert.Equal(FirstColumn(file), FirstColumn(results.Text));
        Assert.Equal(Cases + 1, scratch.Json("audit", "verify").Number("records"));
    }

    [Fact]
    public async Task The_queue_is_bounded()
    {
        await using var service = await Running.StartAsync();
        using var client = service.As("payroll", "caller", "auditor");
        await StartLongBatchAsync(service, client);
        for (var i = 1; i < RequestLimits.OpenJobs; i++)
        {
            await client.StartJobAsync(Client.StartBatch, Commutation.Case());
        }

        var refusal = await client.ExpectAsync(503, "POST /v1/ledger/replay");

        Assert.Equal("1", refusal.Header("Retry-After"));
    }

    [Fact]
    public async Task A_cancelled_batch_stops_and_keeps_what_it_had_recorded()
    {
        await using var service = await Running.StartAsync();
        using var client = service.As("payroll", "caller", "auditor");
        var batch = await StartLongBatchAsync(service, client);
        var id = batch.Text("id");

        var cancelled = await client.JsonAsync($"DELETE /v1/batches/{id}");
        var verified = await client.JobAsync("POST /v1/ledger/verify");

        Assert.Equal("cancelled", cancelled.Text("state"));
        Assert.InRange(verified.Number("records"), 1, batch.Number("total") - 1);
        await client.ExpectAsync(409, $"GET /v1/batches/{id}/results");
    }

    [Theory]
    [InlineData("application/jsonl", "")]
    [InlineData("application/x-ndjson", "")]
    [InlineData("application/octet-stream", "")]
    [InlineData("application/octet-stream", "\uFEFF\r\n")]
    public async Task A_batch_may_be_JSON_Lines(string type, string start)
    {
        await using var service = await Running.StartAsync();
        using var client = service.As("payroll", "caller");
        var lines = $"{start}{Commutation.Case("M-1")}\n{Commutation.Case("M-2")}\n";

        var results = await ResultsOfAsync(client, Client.Text(lines, type));

        Assert.Equal(["reference", "M-1", "M-2"], FirstColumn(results));
    }

    [Theory]
    [InlineData("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")]
    [InlineData("application/octet-stream")]
    public async Task A_batch_may_be_a_workbook(string type)
    {
        await using var service = await Running.StartAsync();
        using var client = service.As("payroll", "caller");
        var cells = Workbooks.Cells("reference,dateOfBirth,commutationDate,lumpSum\nM-1,1940-09-08,2019-09-09,5000");
        var path = service.Scratch.Workbook("cases.xlsx", book => book.AddWorksheet("Cases").Put(cells));
        var workbook = new ByteArrayContent(File.ReadAllBytes(path));
        workbook.Headers.ContentType = new MediaTypeHeaderValue(type);

        var results = await ResultsOfAsync(client, workbook);

        results.Has("513.82");
    }

    [SkippableFact]
    public async Task Erasure_reaches_batch_files_invalid_rows_and_retry_data()
    {
        const string Reference = "ZQ-778899";
        const string Batch = Client.StartBatch + "&format=jsonl";
        Skip.If(OperatingSystem.IsWindows(), "It needs grep.");
        await using var service = await Running.StartAsync();
        using var client = service.As("payroll", "caller", "eraser");
        await client.JsonAsync(Client.Calculate, Commutation.Case(Reference), "k");
        await client.JobAsync(Batch, Commutation.Case("KEPT-1"));
        await client.JobAsync(Batch, Commutation.Case(Reference));
        await client.JobAsync(Batch, Commutation.Case(Reference, lumpSum: -1));
        SearchStoreFiles(service.Scratch, Reference).Expect(0);

        var request = new { references = new[] { Reference }, reason = "Asked" };
        var erasure = await client.JsonAsync("POST /v1/records/erase", request);
        var left = await client.JsonAsync("GET /v1/batches");

        Assert.Equal(2, erasure.Texts("erased").Length);
        Assert.Equal(2, erasure.Number("jobsEdited"));
        Assert.Equal(0, service.Scratch.Query<long>("SELECT count(*) FROM retries"));
        Assert.Equal(3, left.Items("jobs").Count());
        SearchStoreFiles(service.Scratch, Reference).Expect(1);
    }

    private static string MembersCsv(Scratch scratch, int cases) =>
        File.ReadAllText(Members.WriteCsv(scratch.At("cases.csv"), cases));

    private static StringContent Csv(string text) => Client.Text(text, "text/csv");

    private static string[] FirstColumn(string csv) =>
        [.. csv.TrimStart('\uFEFF').TrimEnd().Split('\n').Select(line => line.Split(',')[0])];

    /// <summary>
    /// In another process, since closing a file in this one would drop SQLite's locks. It exits 1 for none.
    /// </summary>
    private static Ran SearchStoreFiles(Scratch scratch, string text) =>
        Child.Run("grep", ["-qaF", text, .. Directory.GetFiles(scratch.Folder, "store.db*")]);

    private static async Task<string> ResultsOfAsync(Client client, HttpContent cases)
    {
        var id = await client.StartJobAsync(Client.StartBatch, cases);
        await client.UntilFinishedAsync(id);
        var results = await client.ExpectAsync(200, $"GET /v1/batches/{id}/results");
        return results.Text;
    }

    /// <summary>Gives the job once it is under way.</summary>
    private static async Task<JsonElement> StartLongBatchAsync(Running service, Client client)
    {
        const int Cases = 200_000;
        var id = await client.StartJobAsync(StartRedundancies, Csv(MembersCsv(service.Scratch, Cases)));
        var job = await client.UntilAsync(id, found => found.Number("done") > 0);
        Assert.Equal(Cases, job.Number("total"));
        return job;
    }

    /// <summary>Kills a node when it has recorded part of a batch, and one single calculation.</summary>
    private static async Task<string> StartAndKillAsync(Scratch scratch, string key, string file)
    {
        using var node = new Node(scratch.Store);
        using var client = new Client(node.Url, key);
        var id = await client.StartJobAsync(StartRedundancies, Csv(file), "upload-1");
        Child.Until(() => scratch.Query<long>("SELECT count(*) FROM batch_chunks") > 0, "the first commit");
        await client.JsonAsync(Client.Calculate, Commutation.Case(), "single");
        return id;
    }
}
