using Microsoft.AspNetCore.Authentication;

namespace Pensions.Rules.Server.Pages.SigningIn;

/// <summary>
/// The last hop of a sign-in that began on another site. A browser withholds a strict cookie throughout such a
/// redirect, so it is sent on from a page of our own.
/// </summary>
internal sealed class Arrival(Actor actor) : StandaloneView("/Pages/SigningIn/Arrived.cshtml", StatusCodes.Status200OK)
{
    public override string Title => "You are signed in";

    public string Name => actor.Name;

    /// <summary>Starts a session, and gives the answer that takes the browser to the home address.</summary>
    public static async Task<IResult> SignInAsync(HttpContext http, Identity identity, bool isFromProvider = false)
    {
        await http.SignInAsync(SessionHandler.SchemeName, CallerPrincipal.Of(identity));
        var isFromAnotherSite = isFromProvider || http.Request.Headers["Sec-Fetch-Site"] == "cross-site";
        if (!isFromAnotherSite)
        {
            return new SeeOther("/");
        }

        http.Response.Headers["Refresh"] = "0; url=/";
        return new Arrival(identity.Actor);
    }
}
