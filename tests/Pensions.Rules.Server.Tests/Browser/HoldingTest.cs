using System.Net;

namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>A new service, and a clerk whose client asks for pages as a browser does.</summary>
public abstract class HoldingTest : IAsyncLifetime
{
    private protected const string FormPath = "/calculate/" + Commutation.Calculation;

    private protected CookieContainer Cookies { get; } = new();

    private protected Running Service { get; private set; } = null!;

    private protected Client Clerk { get; private set; } = null!;

    private protected long HeldCount =>
        Service.Scratch.Query<long>("SELECT count(*) FROM sign_ins WHERE token_hash LIKE 'held:%'");

    public async Task InitializeAsync()
    {
        Service = await Running.StartAsync();
        var handler = Client.PlainHandler();
        handler.CookieContainer = Cookies;
        Clerk = new Client(Service.Url, handler: handler) { WantsPages = true };
        await SignInAsync(Clerk, "clerk");
    }

    public async Task DisposeAsync()
    {
        Clerk.Dispose();
        await Service.DisposeAsync();
    }

    private protected static string AddressOf(ShownPage page) =>
        page.Answer.Message.RequestMessage!.RequestUri!.PathAndQuery;

    private protected Client NewBrowser() => new(Service.Url) { WantsPages = true };

    /// <returns>Where the browser is sent.</returns>
    private protected async Task<string> SignInAsync(Client browser, string name)
    {
        var answer = await browser.ExpectAsync(
            303,
            "GET " + Service.Link(name, "caller", "manager", "eraser", "caseworker")
        );
        return answer.Header("Location");
    }

    private protected Task<ShownPage> GetAsync(string path) => ShownPage.GetAsync(Clerk, path);
}
