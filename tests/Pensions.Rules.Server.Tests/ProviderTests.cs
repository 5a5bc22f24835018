using System.Text.RegularExpressions;
using Pensions.Rules.Server.Tests.Browser;

namespace Pensions.Rules.Server.Tests;

/// <summary>A service that has an OpenID Connect provider.</summary>
public sealed class ProviderTests : IAsyncLifetime
{
    private Provider provider = null!;
    private Running service = null!;

    public async Task InitializeAsync()
    {
        provider = await Provider.StartAsync();
        service = await Running.StartAsync(postgres: false, provider.Settings);
    }

    public async Task DisposeAsync()
    {
        await service.DisposeAsync();
        await provider.DisposeAsync();
    }

    [Fact]
    public async Task A_token_names_the_actor()
    {
        var answer = await CalculateWithAsync(provider.Token());

        Assert.Equal("clerk@example.test", answer.Expect(200).Json.Text("actor"));
    }

    [Fact]
    public async Task A_token_has_only_its_own_roles()
    {
        var answer = await CalculateWithAsync(provider.Token(role: "auditor"));

        Assert.Equal(403, answer.Status);
    }

    [Fact]
    public async Task A_key_still_works()
    {
        var answer = await CalculateWithAsync(Client.Key(service.Scratch, "payroll", "caller"));

        Assert.Equal(200, answer.Status);
    }

    [Fact]
    public async Task A_token_that_is_not_good_is_refused()
    {
        var forAnotherService = provider.Token(audience: "another");
        var expired = provider.Token(minutes: -5);
        var wronglySigned = provider.Token()[..^4] + "AAAA";
        string[] tokens = [forAnotherService, expired, wronglySigned, "x.y.z"];

        var answers = await Task.WhenAll(tokens.Select(CalculateWithAsync));

        Assert.All(answers, answer => Assert.Equal("Bearer", answer.Expect(401).Header("WWW-Authenticate")));
    }

    [Fact]
    public async Task A_sign_in_carries_the_person_and_their_roles()
    {
        using var browser = Browser();

        var arrival = await browser.ExpectAsync(200, "GET /sign-in/provider");
        var start = await browser.ExpectAsync(200, "GET /");

        arrival.Text.Has("You are signed in");
        start.Text.Has("clerk@example.test", "Choose a calculation");
        await browser.ExpectAsync(403, "GET /releases");
    }

    [Fact]
    public async Task A_sign_in_leads_back_to_a_form_that_was_sent_too_late()
    {
        using var browser = Browser();
        await browser.ExpectAsync(200, "GET /sign-in/provider");
        var form = await ShownPage.GetAsync(browser, "/calculate/" + Commutation.Calculation);
        service.ExpireSignIns();
        var signIn = await form.SubmitAsync(("reference", "M-77"));

        var providerLink = Regex.Match(signIn.Html, "/sign-in/provider[^\"]*").Value;
        var arrival = await browser.ExpectAsync(200, "GET " + providerLink);
        var again = await ShownPage.GetAsync(browser, arrival.Header("Refresh")["0; url=".Length..]);

        Assert.Equal("M-77", again.Fields["reference"]);
    }

    [Fact]
    public async Task Someone_with_no_role_is_told_so()
    {
        using var browser = Browser();
        provider.RoleOfVisitor = "visitor";

        var answer = await browser.ExpectAsync(403, "GET /sign-in/provider");

        answer.Text.Has("no role in this service");
    }

    [Fact]
    public async Task A_return_from_a_sign_in_that_never_began_is_refused()
    {
        using var browser = Browser();

        await browser.ExpectAsync(403, "GET /signin-oidc?code=x&state=y");
    }

    /// <summary>It follows redirects.</summary>
    private Client Browser() =>
        new(service.Url, handler: new HttpClientHandler { UseProxy = false }) { WantsPages = true };

    private async Task<Answer> CalculateWithAsync(string token)
    {
        using var client = new Client(service.Url, token);
        return await client.SendAsync(Client.Calculate, Commutation.Case());
    }
}
