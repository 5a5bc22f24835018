namespace Pensions.Rules.Server.Tests;

public class ApiTests
{
    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_release_goes_through_its_whole_life_over_HTTP(bool postgres)
    {
        await using var service = await Running.StartAsync(postgres);
        using Client caller = service.As("payroll", "caller"),
            manager = service.As("lead", "manager"),
            approver = service.As("deputy", "approver"),
            auditor = service.As("audit", "auditor", "eraser");
        var record = (await caller.JsonAsync(Client.Calculate, Commutation.Case())).Text("id");
        MultipartFormDataContent Upload(string table) =>
            new()
            {
                { Client.Text(table, "text/csv"), "files", "INVCOMM1.csv" },
                { new StringContent(Commutation.Set), "set" },
                { new StringContent("2019-01-01"), "effectiveFrom" },
            };

        Assert.Equal(
            ["not-a-number"],
            (
                await manager.SendAsync(
                    "POST /v1/releases",
                    Upload(Commutation.Table(10).Replace("10.000", "ten", StringComparison.Ordinal))
                )
            )
                .Expect(422)
                .Json.Each("findings", "code")
        );
        var id = (await manager.JsonAsync("POST /v1/releases", Upload(Commutation.Table(10)))).Text("id");
        Assert.Equal(26, (await approver.JsonAsync($"GET /v1/releases/{id}/diff")).Get("changes").GetArrayLength());
        Assert.Equal(-13.82m, (await approver.JobAsync($"POST /v1/releases/{id}/impact")).Number("totals.difference"));
        Assert.Equal(
            -27.64m,
            (await approver.JobAsync($"POST /v1/releases/{id}/impact", Commutation.Case(lumpSum: 10_000))).Number(
                "totals.difference"
            )
        );
        Assert.Equal(
            500m,
            (await approver.JsonAsync($"{Client.Calculate}/trials?withDraft={id}", Commutation.Case())).Pension()
        );
        await approver.JsonAsync("POST /v1/releases/approve", new { ids = new[] { id }, acceptWarnings = "Fine" });
        Assert.Equal(
            10m,
            (
                await caller.JsonAsync($"GET /v1/factor-sets/{Commutation.Set}/tables/INVCOMM1?on=2019-01-01&row=79")
            ).Number("value")
        );

        Assert.Equal([record!], (await auditor.JobAsync($"POST /v1/releases/{id}/affected")).Each("records", "id"));
        Assert.Equal(
            600m,
            (await auditor.JsonAsync($"POST /v1/records/{record}/recalculate", new { inputs = new { lumpSum = 6000 } }))
                .Get("new")
                .Pension()
        );
        service.Scratch.Json(
            "audit",
            "replay",
            service.Scratch.Write(
                "pack.jsonl",
                (await auditor.SendAsync("POST /v1/records/export", new { ids = new[] { record } })).Expect(200).Text
            )
        );
        await manager.JsonAsync($"POST /v1/releases/{id}/withdraw", new { reason = "In error" });
        await approver.JsonAsync("POST /v1/releases/approve", new { ids = new[] { id } });
        await manager.JsonAsync(
            "POST /v1/suspensions",
            new
            {
                calculation = Commutation.Calculation,
                from = "2019-09-09",
                reason = "Rate change",
            }
        );
        Assert.Equal("no-factors", (await caller.JsonAsync(Client.Calculate, Commutation.Case())).Text("outcome"));

        var checkpoint = await auditor.JsonAsync("GET /v1/ledger");
        Assert.Equal(
            4,
            (await auditor.JsonAsync("POST /v1/records/erase", new { references = new[] { "M-1" }, reason = "Asked" }))
                .Texts("erased")
                .Length
        );
        Assert.True(
            (
                await auditor.JobAsync(
                    $"POST /v1/ledger/verify?checkpoint={checkpoint.Get("position")}:{checkpoint.Get("hash")}"
                )
            )
                .Get("ok")
                .GetBoolean()
        );
        Assert.Equal(4, (await auditor.JobAsync("POST /v1/ledger/replay")).Number("erased"));
    }

    [Fact]
    public async Task Bad_requests_get_problem_details_that_name_every_field()
    {
        await using var service = await Running.StartAsync();
        using var client = service.As("all", Roles.All);
        (string Request, object? Body, int Status, string Fields)[] requests =
        [
            (
                Client.Calculate,
                """{ "lumpSum": "lots", "dateofbirth": "1940-01-01" }""",
                422,
                "commutationDate dateOfBirth dateofbirth lumpSum"
            ),
            (
                Client.Calculate + "?effectiveDate=soon&knownAt=12:00&efectiveDate=1",
                Commutation.Case(),
                400,
                "efectiveDate effectiveDate knownAt"
            ),
            (Client.Calculate, "{ \"lumpSum\": ", 400, ""),
            (Client.Calculate, """{ "lumpSum": 1, "lumpSum": 2 }""", 400, ""),
            (Client.Calculate, new string('[', 5000), 400, ""),
            (Client.Calculate, new ByteArrayContent([0x7B, 0xFF, 0x7D]), 400, ""),
            (Client.Calculate, Client.Text("a=1", "application/x-www-form-urlencoded"), 415, ""),
            (Client.Calculate, "{}" + new string(' ', 1_100_000), 413, ""),
            ("POST /v1/calculations/no/such", "{}", 404, ""),
            ("PUT /v1/calculations", null, 405, ""),
            ("GET /v1/nothing", null, 404, ""),
            (
                "POST /v1/suspensions",
                """{ "calculation": 1, "from": "never", "reasn": "x" }""",
                400,
                "calculation from reasn reason"
            ),
            ("POST /v1/releases/approve", """{ "ids": [null] }""", 400, "ids"),
            ("POST /v1/releases", Client.Text("--x\r\nbroken", "multipart/form-data"), 400, ""),
            ("POST /v1/batches", "{}", 400, "calculation"),
            ("POST /v1/batches?calculation=" + Commutation.Calculation, Client.Text("a,b\n1,2", "text/csv"), 400, ""),
        ];
        foreach (var (request, body, status, fields) in requests)
        {
            var answer = (await client.SendAsync(request, body)).Expect(status);
            Assert.Equal(
                ("application/problem+json", status),
                (answer.Message.Content.Headers.ContentType!.MediaType, (int)answer.Json.Number("status"))
            );
            Assert.Equal(
                fields,
                string.Join(
                    ' ',
                    answer
                        .Json.Field("errors")
                        ?.EnumerateObject()
                        .Select(field => field.Name)
                        .Order(StringComparer.Ordinal)
                        ?? Enumerable.Empty<string>()
                )
            );
            answer.Text.Lacks("   at ");
        }

        Assert.Equal(
            0,
            service.Scratch.Query<long>(
                "SELECT (SELECT count(*) FROM personal) + (SELECT count(*) FROM jobs) + (SELECT count(*) FROM job_files)"
            )
        );
    }

    [Fact]
    public async Task A_retry_gives_the_first_answer_and_one_record()
    {
        await using var service = await Running.StartAsync();
        using Client client = service.As("payroll", "caller"),
            other = service.As("trust", "caller");
        var answers = await Task.WhenAll(
            Enumerable.Range(0, 30).Select(_ => client.SendAsync(Client.Calculate, Commutation.Case(), "k"))
        );
        var first = Assert.Single(answers.Select(answer => answer.Expect(200).Text).Distinct());

        service.Scratch.Release(service.Scratch.Reissue(10));
        Assert.Equal(
            first,
            (
                await client.SendAsync(
                    Client.Calculate,
                    """{ "lumpSum": 5000.0, "commutationDate": "2019-09-09", "dateOfBirth": "1940-09-08", "reference": "M-1" }""",
                    "k"
                )
            ).Text
        );
        foreach (
            var (request, body) in new[]
            {
                (Client.Calculate, Commutation.Case(lumpSum: 1)),
                (Client.Calculate + "?effectiveDate=2020-01-01", Commutation.Case()),
                ("POST /v1/calculations/" + Members.Calculation, Commutation.Case()),
            }
        )
            (await client.SendAsync(request, body, "k")).Expect(409);
        Assert.Equal(500m, (await other.JsonAsync(Client.Calculate, Commutation.Case(), "k")).Pension());
        Assert.Equal(2, service.Scratch.Json("audit", "verify").Number("records"));
    }

    [Fact]
    public async Task Each_key_has_its_own_rate_limit()
    {
        await using var service = await Running.StartAsync(false, ("Pensions:RequestsPerSecond", "1"));
        using Client eager = service.As("eager", "caller"),
            calm = service.As("calm", "caller");
        var answers = await Task.WhenAll(Enumerable.Range(0, 30).Select(_ => eager.SendAsync("GET /v1/suspensions")));
        Assert.NotNull(answers.First(answer => answer.Status == 429).Message.Headers.RetryAfter);
        Assert.Contains(answers, answer => answer.Status == 200);
        (await calm.SendAsync("GET /v1/suspensions")).Expect(200);
    }
}
