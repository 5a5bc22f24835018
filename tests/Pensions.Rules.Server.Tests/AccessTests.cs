using System.Text.RegularExpressions;
using Pensions.Rules.Server.Routing;

namespace Pensions.Rules.Server.Tests;

public partial class AccessTests
{
    /// <summary>The snapshot is who really got past the gate, so a change to any route's access shows in review.</summary>
    [Fact]
    public async Task Every_route_is_walked_with_every_role_and_with_none()
    {
        await using var service = await Running.StartAsync();
        var callers = Roles
            .All.Select(role => (Name: role, Api: service.As(role, role), Pages: new Client(service.Url)))
            .Prepend((Name: "none", Api: new Client(service.Url), Pages: new Client(service.Url)))
            .ToList();
        foreach (var caller in callers.Skip(1))
            (await caller.Pages.SendAsync("GET " + service.Link(caller.Name, caller.Name))).Expect(303);

        var lines = new List<string>();
        foreach (var route in Route.All.OrderBy(route => route.Path == "/sign-out"))
        {
            var (request, admitted) = ($"{route.Method} {Placeholder().Replace(route.Path, "x")}", new List<string>());
            foreach (var caller in callers)
            {
                var answer = await (route.IsPage ? caller.Pages : caller.Api).SendAsync(request);
                Assert.True(answer.Status < 500, $"{request}: {answer.Text}");
                if (
                    route.Roles is null
                    || !(answer.Status is 401 or 403 || answer.Message.Headers.Location?.ToString() == "/sign-in")
                )
                    admitted.Add(caller.Name);

                // A cookie never opens the API, nor a key the pages.
                if (route.Roles is not null)
                    Assert.Equal(
                        route.IsPage ? 303 : 401,
                        (await (route.IsPage ? caller.Api : caller.Pages).SendAsync(request)).Status
                    );
            }

            lines.Add($"{route.Method} {route.Path}: {string.Join(' ', admitted)}");
        }

        await Verify(string.Join('\n', lines));
    }

    [Fact]
    public async Task A_caller_sees_only_its_own_records_and_jobs()
    {
        await using var service = await Running.StartAsync();
        using Client mine = service.As("payroll", "caller"),
            other = service.As("trust", "caller"),
            auditor = service.As("audit", "auditor");
        var result = await mine.JsonAsync(Client.Calculate, Commutation.Case());
        var job = (await mine.SendAsync("POST /v1/batches?calculation=" + Commutation.Calculation, Commutation.Case()))
            .Expect(202)
            .Json.Text("id")!;
        await mine.UntilAsync(job, found => found.Text("state") == "finished");
        service.Scratch.Calculate(more: ["--as", "trust"]);

        foreach (var path in new[] { "records/" + result.Text("id"), "batches/" + job, $"batches/{job}/results" })
            (await other.SendAsync("GET /v1/" + path)).Expect(404);
        Assert.Empty((await other.JsonAsync("GET /v1/records?actor=payroll")).Items("records"));
        Assert.Equal(
            ["payroll", "payroll"],
            (await mine.JsonAsync("POST /v1/records/search", new { reference = "M-1" })).Each("records", "actor")
        );
        Assert.Equal(result.ToString(), (await auditor.JsonAsync("GET /v1/records/" + result.Text("id"))).ToString());
    }

    [Fact]
    public async Task A_key_is_stored_hashed_and_revoking_it_ends_its_sessions_at_once()
    {
        await using var service = await Running.StartAsync();
        var key = Client.Key(service.Scratch, "payroll", "caller");
        using Client api = new(service.Url, key),
            pages = new(service.Url);
        (await pages.PostFormAsync("/sign-in", ("key", key)))
            .Expect(303)
            .Message.Headers.GetValues("Set-Cookie")
            .Single()
            .Has("httponly", "samesite=strict");
        _ = (
            (await api.SendAsync("GET /v1/calculations")).Expect(200),
            (await pages.SendAsync("GET /calculate")).Expect(200)
        );
        service.Scratch.Query<string>("SELECT group_concat(body) FROM ledger").Lacks(key[3..]);

        service.Scratch.Json("key", "revoke", "payroll");
        _ = (
            (await api.SendAsync("GET /v1/calculations")).Expect(401),
            (await pages.SendAsync("GET /calculate")).Expect(303)
        );
        Assert.NotNull(service.Scratch.Json("key", "list").Get("keys.0").Field("revoked"));
    }

    [Fact]
    public async Task A_link_works_once_a_form_needs_its_token_and_signing_out_ends_the_session()
    {
        await using var service = await Running.StartAsync();
        using Client first = new(service.Url),
            second = new(service.Url);
        var link = service.Link("clerk", "manager");
        _ = ((await first.SendAsync("GET " + link)).Expect(303), (await second.SendAsync("GET " + link)).Expect(403));

        var fields = new Dictionary<string, string>
        {
            ["calculation"] = Commutation.Calculation,
            ["from.day"] = "1",
            ["from.month"] = "1",
            ["from.year"] = "2020",
            ["suspension"] = "No token",
        };
        (await first.SendAsync("POST /suspensions/suspend", new FormUrlEncodedContent(fields)))
            .Expect(400)
            .Message.Headers.GetValues("Content-Security-Policy")
            .Single()
            .Has("default-src 'none'");
        Assert.Empty(service.Scratch.Json("release", "list").Items("suspensions"));
        (await first.PostFormAsync("/sign-out")).Expect(303);
        Assert.Equal(0, service.Scratch.Query<long>("SELECT count(*) FROM sign_ins"));
    }

    [Fact]
    public async Task The_two_person_rule_compares_people_and_not_keys()
    {
        await using var service = await Running.StartAsync();
        var draft = service
            .Scratch.Json(["release", "import", .. service.Scratch.Reissue(10), "--as", "Lead"])
            .Text("id");
        var body = new { ids = new[] { draft }, acceptWarnings = "Fine" };
        (await service.As("lead-second-key", "approver").SendAsync("POST /v1/releases/approve", body))
            .Expect(403)
            .Text.Has("second person");
        (await service.As("deputy", "approver").SendAsync("POST /v1/releases/approve", body)).Expect(200);
    }

    [Fact]
    public async Task A_provider_s_tokens_and_sign_ins_carry_its_roles()
    {
        await using var provider = await Provider.StartAsync();
        await using var service = await Running.StartAsync(false, provider.Settings);
        async Task<Answer> With(string token) =>
            await new Client(service.Url, token).SendAsync(Client.Calculate, Commutation.Case());

        Assert.Equal("clerk@example.test", (await With(provider.Token())).Expect(200).Json.Text("actor"));
        (await With(provider.Token(role: "auditor"))).Expect(403);
        foreach (
            var token in new[]
            {
                provider.Token(audience: "another"),
                provider.Token(minutes: -5),
                provider.Token()[..^4] + "AAAA",
                "x.y.z",
            }
        )
            (await With(token)).Expect(401);

        using var browser = new Client(service.Url, handler: new HttpClientHandler { UseProxy = false });
        (await browser.SendAsync("GET /sign-in/provider")).Expect(200).Text.Has("You are signed in");
        (await browser.SendAsync("GET /")).Expect(200).Text.Has("clerk@example.test", "Choose a scheme");
        (await browser.SendAsync("GET /releases")).Expect(403);
        (await new Client(service.Url).SendAsync("GET /signin-oidc?code=x&state=y")).Expect(403);
    }

    [Theory]
    [InlineData("http://0.0.0.0:0")]
    [InlineData("http://*:0")]
    [InlineData("http://127.0.0.1:0;http://example.test:0")]
    public void Listening_beyond_loopback_without_TLS_is_refused_before_anything_is_bound(string urls)
    {
        using var scratch = new Scratch();
        scratch.Run("serve", "--urls", urls).Expect(2).Error.Has("beyond loopback");
    }

    [GeneratedRegex(@"\{\w+\}")]
    private static partial Regex Placeholder();
}
