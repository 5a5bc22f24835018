using System.Net;

namespace Pensions.Rules.Server.Tests;

public class SignInTests
{
    [Fact]
    public async Task A_key_is_stored_only_as_its_hash()
    {
        await using var service = await Running.StartAsync();

        var key = Client.Key(service.Scratch, "payroll", "caller");

        service.Scratch.Query<string>("SELECT group_concat(body) FROM ledger").Lacks(key["pk_".Length..]);
    }

    [Fact]
    public async Task A_key_gives_a_cookie_that_no_script_or_other_site_can_use()
    {
        await using var service = await Running.StartAsync();
        using var browser = new Client(service.Url);

        var answer = await browser.PostFormAsync("/sign-in", ("key", Client.Key(service.Scratch, "clerk", "caller")));

        answer.Expect(303).Header("Set-Cookie").Has("pensions-s", "=s_", "httponly", "samesite=strict");
    }

    [Fact]
    public async Task Signing_in_to_another_store_on_the_host_does_not_sign_you_out()
    {
        await using var first = await Running.StartAsync();
        await using var second = await Running.StartAsync();
        var cookies = new CookieContainer();
        using var firstTab = TabOn(first, cookies);
        using var secondTab = TabOn(second, cookies);
        await firstTab.ExpectAsync(303, "GET " + first.Link("clerk", "caller"));
        await secondTab.ExpectAsync(303, "GET " + second.Link("clerk", "caller"));

        var page = await firstTab.SendAsync("GET /calculate");

        Assert.Equal(200, page.Status);
    }

    [Fact]
    public async Task Another_store_s_form_does_not_replace_this_one_s_cookie()
    {
        await using var first = await Running.StartAsync();
        await using var second = await Running.StartAsync();
        var cookies = new CookieContainer();
        using var firstTab = TabOn(first, cookies);
        using var secondTab = TabOn(second, cookies);

        await firstTab.ExpectAsync(200, "GET /sign-in");
        await secondTab.ExpectAsync(200, "GET /sign-in");

        Assert.Equal(2, cookies.Count);
    }

    [Fact]
    public async Task A_wrong_key_is_refused_and_not_shown_again()
    {
        await using var service = await Running.StartAsync();
        using var browser = new Client(service.Url);

        var answer = await browser.PostFormAsync("/sign-in", ("key", "pk_mistyped"));

        answer.Expect(400).Text.Has("Enter a key that is in use.");
        answer.Text.Lacks("pk_mistyped");
    }

    [Fact]
    public async Task Revoking_a_key_ends_it_and_its_sessions_at_once()
    {
        await using var service = await Running.StartAsync();
        var key = Client.Key(service.Scratch, "payroll", "caller");
        using var program = new Client(service.Url, key);
        using var browser = new Client(service.Url);
        await browser.PostFormAsync("/sign-in", ("key", key));
        await program.ExpectAsync(200, "GET /v1/calculations");
        await browser.ExpectAsync(200, "GET /calculate");

        service.Scratch.Json("key", "revoke", "payroll");

        await program.ExpectAsync(401, "GET /v1/calculations");
        await browser.ExpectAsync(303, "GET /calculate");
        Assert.NotNull(service.Scratch.Json("key", "list").Get("keys.0").Field("revoked"));
    }

    [Fact]
    public async Task A_link_works_once()
    {
        await using var service = await Running.StartAsync();
        using var first = new Client(service.Url);
        using var second = new Client(service.Url);
        var link = service.Link("clerk", "manager");

        await first.ExpectAsync(303, "GET " + link);
        await second.ExpectAsync(403, "GET " + link);
    }

    [Fact]
    public async Task A_link_from_another_site_ends_on_a_page_that_goes_on_by_itself()
    {
        await using var service = await Running.StartAsync();
        using var browser = new HttpClient(Client.PlainHandler());
        browser.DefaultRequestHeaders.Add("Sec-Fetch-Site", "cross-site");

        using var answer = await browser.GetAsync(service.Link("clerk", "caller"));

        Assert.Equal(["0; url=/"], answer.Headers.GetValues("Refresh"));
        Assert.Contains("Continue as clerk", await answer.Content.ReadAsStringAsync());
    }

    [Theory]
    [InlineData("caller", "/calculate")]
    [InlineData("manager", "/releases")]
    [InlineData("approver", "/releases")]
    [InlineData("auditor", "/audit")]
    [InlineData("eraser", "/erase")]
    public async Task The_home_address_leads_each_role_to_its_own_work(string role, string start)
    {
        await using var service = await Running.StartAsync();
        using var browser = await service.SignedInAsync("someone", role);

        var answer = await browser.ExpectAsync(303, "GET /");

        Assert.Equal(start, answer.Header("Location"));
    }

    [Fact]
    public async Task A_form_without_its_token_does_nothing()
    {
        await using var service = await Running.StartAsync();
        using var browser = await service.SignedInAsync("clerk", "manager");
        var fields = new Dictionary<string, string>
        {
            ["calculation"] = Commutation.Calculation,
            ["from.day"] = "1",
            ["from.month"] = "1",
            ["from.year"] = "2020",
            ["suspension"] = "No token",
        };

        var answer = await browser.ExpectAsync(400, "POST /suspensions/suspend", new FormUrlEncodedContent(fields));

        answer.Header("Content-Security-Policy").Has("default-src 'none'");
        Assert.Empty(service.Scratch.Json("release", "list").Items("suspensions"));
    }

    [Fact]
    public async Task Signing_out_ends_the_session_in_the_store()
    {
        await using var service = await Running.StartAsync();
        using var browser = await service.SignedInAsync("clerk", "manager");

        var answer = await browser.PostFormAsync("/sign-out");

        Assert.Equal("/sign-in", answer.Expect(303).Header("Location"));
        Assert.Equal(0, service.Scratch.Query<long>("SELECT count(*) FROM sign_ins"));
    }

    private static Client TabOn(Running service, CookieContainer cookies)
    {
        var handler = Client.PlainHandler();
        handler.CookieContainer = cookies;
        return new Client(service.Url, handler: handler);
    }
}
