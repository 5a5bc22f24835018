namespace Pensions.Rules.Server.Tests;

public class BadRequestTests(SharedService shared) : IClassFixture<SharedService>
{
    private const string Search = "POST /v1/records/search";
    private const string Export = "POST /v1/records/export";
    private const string Json = "application/json";

    [Theory]
    [InlineData(
        Client.Calculate,
        """{ "lumpSum": "lots", "dateofbirth": "1940-01-01" }""",
        422,
        "commutationDate dateOfBirth dateofbirth lumpSum"
    )]
    [InlineData(
        Client.Calculate + "?effectiveDate=soon&knownAt=12:00&efectiveDate=1",
        "{}",
        400,
        "efectiveDate effectiveDate knownAt"
    )]
    [InlineData(
        "POST /v1/suspensions",
        """{ "calculation": 1, "from": "never", "reasn": "x" }""",
        400,
        "calculation from reasn reason"
    )]
    [InlineData("POST /v1/releases/approve", """{ "ids": [null] }""", 400, "ids")]
    [InlineData("POST /v1/batches", "{}", 400, "calculation")]
    [InlineData(Search, """{ /* Whose? */ "referense": "M-1", }""", 400, "referense")]
    [InlineData(Search, """{ "reference": { "is": "M-1" } }""", 400, "reference")]
    [InlineData(Export, """{ "search": { "referense": "M-1", "to": 5 } }""", 400, "search.referense search.to")]
    [InlineData(Export, """{ "search": [] }""", 400, "search")]
    public async Task Every_field_at_fault_is_named(string request, string body, int status, string fields)
    {
        var problem = await ProblemAsync(status, request, body);

        Assert.Equal(fields.Split(' '), problem.FieldsAtFault);
    }

    [Fact]
    public async Task A_misspelt_field_inside_another_is_given_its_likely_name()
    {
        var problem = await ProblemAsync(400, Export, """{ "search": { "referense": "M-1" } }""");

        problem.Detail.Has("Did you mean 'search.reference'?");
    }

    [Theory]
    [InlineData(Search, """{ "reference": "M-1" /* The member. */ }""")]
    [InlineData(Search, """{ "reference": "M-1", }""")]
    [InlineData(Export, """{ "search": { /* The member. */ "reference": "M-1", }, }""")]
    public async Task A_search_may_have_comments_and_trailing_commas(string request, string body)
    {
        await using var service = await Running.StartAsync();
        using var auditor = service.As("audit", "auditor");
        service.Scratch.Calculate("M-1");
        service.Scratch.Calculate("M-2");

        var found = await auditor.ExpectAsync(200, request, body);

        found.Text.Has("M-1");
        found.Text.Lacks("M-2");
    }

    [Theory]
    [InlineData(Client.Calculate, Json, "{ \"lumpSum\": ", 400)]
    [InlineData(Client.Calculate, Json, """{ "lumpSum": 1, "lumpSum": 2 }""", 400)]
    [InlineData(Client.Calculate, "application/x-www-form-urlencoded", "a=1", 415)]
    [InlineData(Search, Json, """{ "reference": "\ud800" }""", 400)]
    [InlineData(Search, Json, """{ "\ud800": 1 }""", 400)]
    [InlineData(Search, Json, """{ "from": "soon" }""", 400)]
    [InlineData("POST /v1/releases", "multipart/form-data", "--x\r\nbroken", 400)]
    [InlineData(Client.StartBatch, "text/csv", "a,b\n1,2", 400)]
    public async Task A_body_that_cannot_be_read_is_refused(string request, string type, string body, int status)
    {
        await ProblemAsync(status, request, Client.Text(body, type));
    }

    [Fact]
    public async Task A_case_that_is_nested_too_deeply_is_refused()
    {
        await ProblemAsync(400, Client.Calculate, new string('[', 5000));
    }

    [Fact]
    public async Task A_case_that_is_not_UTF8_is_refused()
    {
        await ProblemAsync(400, Client.Calculate, new ByteArrayContent([0x7B, 0xFF, 0x7D]));
    }

    [Fact]
    public async Task A_case_that_is_too_long_is_refused()
    {
        await ProblemAsync(413, Client.Calculate, "{}" + new string(' ', 1_100_000));
    }

    [Fact]
    public async Task An_empty_checkpoint_is_refused_and_not_left_out()
    {
        await ProblemAsync(400, "POST /v1/ledger/verify?checkpoint=", body: null);
    }

    [Theory]
    [InlineData("POST /v1/calculations/no/such", "{}", 404)]
    [InlineData("GET /v1/nothing", null, 404)]
    [InlineData("PUT /v1/calculations", null, 405)]
    public async Task An_unknown_address_or_method_is_a_problem_too(string request, string? body, int status)
    {
        await ProblemAsync(status, request, body);
    }

    /// <summary>Every refusal is problem details with no stack trace, and leaves nothing in the store.</summary>
    private async Task<Answer> ProblemAsync(int status, string request, object? body)
    {
        var answer = await shared.Client.ExpectAsync(status, request, body);

        Assert.Equal("application/problem+json", answer.Message.Content.Headers.ContentType?.MediaType);
        Assert.Equal(status, answer.Json.Number("status"));
        answer.Text.Lacks("   at ");
        Assert.All(["personal", "jobs", "job_files"], table => Assert.Equal(0, RowsIn(table)));
        return answer;
    }

    private long RowsIn(string table) => shared.Service.Scratch.Query<long>($"SELECT count(*) FROM {table}");
}
