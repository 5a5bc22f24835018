using Microsoft.AspNetCore.WebUtilities;

namespace Pensions.Rules.Server.Pages.SigningIn;

/// <summary>The address of the sign-in page, with why it is shown and where it leads.</summary>
internal static class SignInAddress
{
    public const string Path = "/sign-in";
    public const string ReasonParameter = "why";

    public static string Of(Destination destination, SignInReason reason)
    {
        var address = destination.AddTo(Path);
        return reason == SignInReason.None
            ? address
            : QueryHelpers.AddQueryString(address, ReasonParameter, reason.ToString());
    }

    /// <summary>
    /// For a request that needs a session and has none. If it brings a form, this holds what was typed.
    /// </summary>
    /// <param name="hadSession">It has the cookie of a session that has ended.</param>
    public static async Task<string> ForAsync(HttpContext http, bool hadSession, HeldForms forms)
    {
        var request = http.Request;
        if (!http.IsFromBrowser() || request.Path == SignOutModel.Path)
        {
            return Path;
        }

        if (HttpMethods.IsGet(request.Method))
        {
            var wanted = Destination.Of(request.Path + request.QueryString);
            return Of(wanted, hadSession ? SignInReason.SessionEnded : SignInReason.None);
        }

        return await forms.HoldAsync(http) is { } address
            ? Of(Destination.Of(address), SignInReason.FormHeld)
            : Of(Destination.Start, SignInReason.FormLost);
    }
}
