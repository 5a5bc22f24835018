namespace Pensions.Rules.Server.Tests;

/// <summary>A test copy that is called Production, with one record.</summary>
public sealed class NamedStoreTests : IAsyncLifetime
{
    private Running service = null!;
    private Client client = null!;
    private string id = "";
    private string record = "";

    public async Task InitializeAsync()
    {
        using var original = new Scratch();
        record = original.Calculate().Text("id")!;
        var copy = new Scratch();
        original.Json("copy", "--to", copy.Store, "--new-identity");
        id = copy.Json("store", "name", "Production").Text("id")!;
        service = await Running.StartOnAsync(copy);
        client = service.As("everyone", "caller", "auditor", "eraser");
    }

    public async Task DisposeAsync()
    {
        client.Dispose();
        await service.DisposeAsync();
    }

    [Theory]
    [InlineData("GET /v1/calculations")]
    [InlineData("GET /v1/calculations/" + Commutation.Calculation)]
    [InlineData("GET /v1/records")]
    [InlineData("POST /v1/records/search", "{}")]
    [InlineData("POST /v1/records/{record}/replay")]
    [InlineData("POST /v1/records/{record}/recalculate", "{}")]
    [InlineData("POST /v1/records/erase", """{ "references": ["M-1"], "dryRun": true }""")]
    [InlineData("GET /v1/corrections")]
    [InlineData("GET /v1/ledger")]
    [InlineData("GET /v1/suspensions")]
    [InlineData("GET /v1/jobs")]
    [InlineData("GET /v1/batches")]
    [InlineData("POST /v1/ledger/verify")]
    public async Task An_answer_names_the_store(string request, string? body = null)
    {
        var answer = await client.SendAsync(request.Replace("{record}", record, StringComparison.Ordinal), body);

        Assert.Equal(id, answer.Json.Get("store").Text("id"));
    }

    [Theory]
    [InlineData("POST /v1/ledger/verify")]
    [InlineData("POST /v1/ledger/replay")]
    public async Task So_does_a_job_s_report(string request)
    {
        var report = await client.JobAsync(request);

        Assert.Equal(id, report.Get("store").Text("id"));
    }

    [Fact]
    public async Task A_batch_s_stored_report_says_that_it_is_a_test_copy_s()
    {
        var report = await client.JobAsync(Client.StartBatch, Client.Text(Commutation.Case(), "application/jsonl"));

        Assert.True(report.Get("store").IsTrue("testCopy"));
    }

    [Fact]
    public async Task So_does_the_top_of_a_page()
    {
        using var browser = new Client(service.Url);

        var page = await browser.ExpectAsync(200, "GET /sign-in");

        page.Text.Has("<b>Production [test copy]</b>");
    }
}
