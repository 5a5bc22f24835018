using Pensions.Rules.Application.Knowing;
using Pensions.Rules.Server.Hosting;
using static Pensions.Rules.Server.Pages.PageRoutes;

namespace Pensions.Rules.Server.Pages.SigningIn;

internal static class SignInPages
{
    public static Route[] All =>
        [
            Get("/sign-in", null, Page),
            Post("/sign-in", null, WithKey, Page),
            Get("/sign-in/link", null, call =>
                new SignIns(call.Workspace).UseLink(call.Query("token") ?? "") is { } identity
                    ? Arrive(call, identity)
                    : throw new Problem(
                        403,
                        "This link has been used already, or has expired. Start the service with --sign-in for another, or sign in with a key."
                    )
            ),
            new("GET", "/sign-in/provider", null, async call =>
            {
                if (!HasProvider(call))
                    throw new Problem(404, "No sign-in provider is configured.");
                await OpenIdConnect.ChallengeAsync(call.Http).ConfigureAwait(false);
                return Reply.Empty;
            }),
            Post("/sign-out", Route.Anyone, SignOut, Page),
        ];

    public static Identity? Identify(HttpContext http, Workspace workspace, Knowledge now) =>
        http.Request.Cookies[CookieName(http)] is { } token ? new SignIns(workspace).FindSession(token, now) : null;

    public static Task ArriveAsync(HttpContext http, Identity identity) =>
        identity.Roles.Length == 0
            ? throw new Problem(
                403,
                "You are signed in with your organisation, but it has given you no role in this service."
            )
            : Arrive(new Call(http, http.RequestServices.GetRequiredService<Workspace>(), null, null), identity)
                .ExecuteAsync(http);

    /// <summary>The prefix keeps other hosts in the domain from setting it, and needs TLS.</summary>
    private static string CookieName(HttpContext http) => http.Request.IsHttps ? "__Host-pensions" : "pensions";

    private static CookieOptions Cookie(HttpContext http) =>
        new()
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Strict,
            Secure = http.Request.IsHttps,
            IsEssential = true,
        };

    private static bool HasProvider(Call call) =>
        call.Http.RequestServices.GetRequiredService<ServiceOptions>().Oidc.ClientId is not null;

    private static IResult Page(Call call) => View.Of(call, "SigningIn/SignIn", HasProvider(call));

    private static void Start(Call call, Identity identity) =>
        call.Http.Response.Cookies.Append(
            CookieName(call.Http),
            new SignIns(call.Workspace).StartSession(identity),
            Cookie(call.Http)
        );

    /// <summary>A browser withholds a strict cookie throughout a redirect that began on another site, so from there the last hop is a page of our own.</summary>
    private static IResult Arrive(Call call, Identity identity)
    {
        Start(call, identity);
        if (call.Http.Request.Headers["Sec-Fetch-Site"] != "cross-site" && call.Http.Request.Path != "/signin-oidc")
            return View.SeeOther("/");
        call.Http.Response.Headers["Refresh"] = "0; url=/";
        return View.Of(call, "SigningIn/Arrived", identity.Actor.Name);
    }

    private static IResult WithKey(Call call)
    {
        var identity = Keys.Identify(call.Now, call.Form["key"] ?? "");
        if (identity is null)
            call.Form.Errors.Add(("key", "Enter a key that is in use. Whoever runs this service can make you one."));
        call.Form.Check();
        return Arrive(call, identity!);
    }

    private static IResult SignOut(Call call)
    {
        new SignIns(call.Workspace).End(call.Http.Request.Cookies[CookieName(call.Http)]!);
        call.Http.Response.Cookies.Delete(CookieName(call.Http), Cookie(call.Http));
        return View.SeeOther("/sign-in");
    }
}
