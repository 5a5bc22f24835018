using Pensions.Rules.Testing.Pins;
using static Pensions.Rules.Testing.Pins.Samples;

namespace Pensions.Rules.Server.Tests.Pins;

public class ProblemPins
{
    private const string Calculate = $"POST /v1/calculations/{Calculation}";
    private const string GetTable = $"GET /v1/factor-sets/{Set}/tables/INVCOMM1";
    private const string Search = "POST /v1/records/search";

    [Fact]
    public async Task Bad_parameters()
    {
        await using var api = await Conversation.StartAsync();

        await api.SendAsync("caller", $"{Calculate}?efectiveDate=2019-09-09", Case);
        await api.SendAsync("caller", "GET /v1/calculations?page=2");
        await api.SendAsync("nobody", "GET /health/live?probe=1");
        await api.SendAsync("caller", $"{GetTable}?on=2019-09-09&on=2019-09-10");
        await api.SendAsync("caller", $"{GetTable}?on=2019-02-30&knownAt=yesterday&rows=79");
        await api.SendAsync("caller", GetTable);
        await api.SendAsync("caller", $"{GetTable}?on=");
        await api.SendAsync("caller", "GET /v1/records?outcome=fine&limit=many");
        await api.SendAsync("caller", "GET /v1/records?outcome=Calculated");
        await api.SendAsync("caller", "GET /v1/records?limit=1001");
        await api.SendAsync("caller", "GET /v1/records?before=r1");
        await api.SendAsync("caller", "POST /v1/batches?format=pdf&trace=yes", Client.Text("a,b", "text/csv"));
        await api.SendAsync("auditor", "GET /v1/releases?status=lost");
        await api.SendAsync("auditor", "POST /v1/ledger/verify?checkpoint=41");
        await api.SendAsync("manager", $"{Calculate}/trials", Case);
        await api.SendAsync("manager", "POST /v1/releases", Upload.OfTable(CorrectedTable).And("sorce", "A letter"));
        await api.SendAsync("manager", "POST /v1/releases", Upload.OfTable(CorrectedTable).And("reviewAfter", "soon"));
        await api.SendAsync("manager", "POST /v1/releases/inspect", Upload.Of("a.csv", "a").AndFile("b.csv", "b"));

        await Verify(api.Snapshot.ToString());
    }

    [Fact]
    public async Task Bad_bodies()
    {
        await using var api = await Conversation.StartAsync();
        byte[] notUtf8 = [.. "{\"reference\":\""u8, 0xA3, .. "\"}"u8];
        var tooLong = Client.Text(new string(' ', 1024 * 1024) + Case);

        await api.SendAsync("approver", "POST /v1/releases/approve", """{"ids":["a"],"acceptWarning":"Yes"}""");
        await api.SendAsync("approver", "POST /v1/releases/approve", """{"Ids":["a"]}""");
        await api.SendAsync("approver", "POST /v1/releases/approve", """{"ids":"a","acceptWarnings":true}""");
        await api.SendAsync("approver", "POST /v1/releases/approve", """{"ids":null}""");
        await api.SendAsync("approver", "POST /v1/releases/approve", """{"ids":[null]}""");
        await api.SendAsync("approver", "POST /v1/releases/approve", """{"ids":[]}""");
        await api.SendAsync("approver", "POST /v1/releases/approve", """{"ids":["a"],"ids":["b"]}""");
        await api.SendAsync("approver", "POST /v1/releases/approve", """["a"]""");
        await api.SendAsync("approver", "POST /v1/releases/approve", """{"ids":""");
        await api.SendAsync("approver", "POST /v1/releases/reject");
        await api.SendAsync("manager", "POST /v1/suspensions", """{"calculation":"a/b","from":"soon","reason":1}""");
        await api.SendAsync("auditor", "POST /v1/records/export", """{"search":{"referense":"M-1"}}""");
        await api.SendAsync("auditor", Search, """{"outcome":"fine"}""");
        await api.SendAsync("auditor", Search, new ByteArrayContent(notUtf8));
        await api.SendAsync("auditor", Search, Client.Text("reference=M-1", "application/x-www-form-urlencoded"));
        await api.SendAsync("caller", Calculate, """{"lumpSum":""");
        await api.SendAsync("caller", Calculate, "[]");
        await api.SendAsync("caller", Calculate);
        await api.SendAsync("caller", Calculate, new ByteArrayContent(notUtf8));
        await api.SendAsync("caller", Calculate, tooLong);
        await api.SendAsync("caller", Calculate, Client.Text("<case/>", "application/xml"));
        await api.SendAsync("caller", Calculate, """{"reference":"M-1","lumpSun":5,"dateOfBirth":"soon"}""");
        await api.SendAsync("caller", $"POST /v1/batches?calculation={Calculation}", Upload.Of("a.csv", "a"));
        await api.SendAsync("caller", $"POST /v1/batches?calculation={Calculation}");
        await api.SendAsync("manager", "POST /v1/releases", "{}");
        await api.SendAsync("manager", "POST /v1/releases", Upload.OfTable(UnreadableTable));

        await Verify(api.Snapshot.ToString());
    }

    [Fact]
    public async Task Refusals()
    {
        await using var api = await Conversation.StartAsync();
        var bundled = api.Scratch.LastFactorRelease();
        await api.Unrecorded("caller").JsonAsync(Calculate, Case, idempotencyKey: "first");
        await api.Unrecorded("manager").JsonAsync($"{Calculate}/trials?example=Example%20J");
        var anothersRecord = api.Scratch.LastRecordId();
        api.Scratch.Json("release", "withdraw", bundled, "--reason", "A mistake", "--as", "approver");

        await api.SendAsync("nobody", "GET /v1/calculations");
        await api.SendAsync("stranger", "GET /v1/calculations?page=2");
        await api.SendAsync("caller", "GET /v1/releases?page=2");
        await api.SendAsync("auditor", Calculate, "{");
        await api.SendAsync("approver", "POST /v1/releases/approve", $$"""{"ids":["{{bundled}}"]}""");
        await api.SendAsync("nobody", "GET /v1/nothing");
        await api.SendAsync("caller", "POST /v1/calculations/nhs-scotland/inverse-comutation", Case);
        await api.SendAsync("caller", $"{GetTable}?on=2019-09-09&row=101");
        await api.SendAsync("caller", $"GET /v1/records/{anothersRecord}");
        await api.SendAsync("caller", "GET /v1/jobs/unknown");
        await api.SendAsync("auditor", "GET /v1/releases/000000000000");
        await api.SendAsync("nobody", "DELETE /v1/calculations");
        await api.SendAsync("caller", $"PUT /v1/calculations/{Calculation}", Case);
        await api.SendAsync("caller", Calculate, Commutation.Case(lumpSum: 6000), idempotencyKey: "first");
        await api.SendAsync("manager", $"POST /v1/releases/{bundled}/withdraw", """{"reason":"Again"}""");

        await Verify(api.Snapshot.ToString());
    }

    [Fact]
    public async Task Too_many_requests()
    {
        await using var api = await Conversation.StartAsync(("Pensions:RequestsPerSecond", "1"));

        var requests = Enumerable.Range(0, 30).Select(_ => api.Unrecorded("auditor").SendAsync("GET /v1/ledger"));
        var answers = await Task.WhenAll(requests);
        await api.KeepAsync("GET /v1/ledger as auditor, too often", answers.First(answer => answer.Status != 200));

        await Verify(api.Snapshot.ToString());
    }

    /// <summary>Programs may have come to rely on these, so none may start to be refused.</summary>
    [Fact]
    public async Task What_is_accepted_leniently()
    {
        await using var api = await Conversation.StartAsync();
        const string Nobody = """{"reference":"nobody"}""";
        const string Typed = """
            {"dateOfBirth":"08/09/1940","commutationDate":"9 September 2019","lumpSum":"£5,000"}
            """;
        var suspension = $$"""{"calculation":"{{Calculation}}","from":"13/01/2150","reason":"Review"}""";

        await api.SendForHeadersAsync("caller", Calculate, new ByteArrayContent(Encoding.UTF8.GetBytes(Case)));
        await api.SendForHeadersAsync("caller", Calculate, Client.Text(Case, "text/plain"));
        await api.SendForHeadersAsync("caller", Calculate, Case.Replace("}", ", /* A comment. */ }"));
        await api.SendForHeadersAsync("caller", $"{Calculate}?effectiveDate=&knownAt=", Typed);
        await api.SendForHeadersAsync("manager", $"{Calculate}/trials?example=Example%20J", "{}");
        await api.SendAsync("caller", Search, new ByteArrayContent(Encoding.UTF8.GetBytes(Nobody)));
        await api.SendAsync("caller", Search, Client.Text(Nobody, "text/plain"));
        await api.SendAsync("caller", Search, Client.Text(Nobody, "application/vnd.example+json"));
        await api.SendAsync("caller", Search, """{"reference":"nobody","actor":null}""");
        await api.SendAsync("caller", $"{Search}?limit=1");
        await api.SendAsync("caller", "GET /v1/records?REFERENCE=nobody&limit=&outcome=&from=&to=13/01/2150");
        await api.SendAsync("caller", $"{GetTable}?ON=13/09/2019&Row=79&column=");
        await api.SendAsync("caller", $"{GetTable}?on=13%20September%202019&row=79");
        await api.SendAsync("caller", "GET /V1/Suspensions/");
        await api.SendAsync("manager", "POST /v1/suspensions", suspension);
        await api.SendAsync(
            "manager",
            "POST /v1/releases",
            Upload
                .Of("INVCOMM1.csv", CorrectedTable)
                .And("SET", Set)
                .And("effectiveFrom", "13/01/2150")
                .And("source", "")
                .And("storedValues", "TRUE")
        );
        await api.SendAsync(
            "caller",
            $"POST /v1/batches?calculation={Calculation}&format=&trace=FALSE",
            new ByteArrayContent(Encoding.UTF8.GetBytes(Samples.Members))
        );

        await Verify(api.Snapshot.ToString());
    }
}
