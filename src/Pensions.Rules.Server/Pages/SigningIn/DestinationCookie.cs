using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;

namespace Pensions.Rules.Server.Pages.SigningIn;

/// <summary>
/// Remembers where the sign-in page would have led, for a sign-in link, which cannot carry that itself.
/// </summary>
internal sealed class DestinationCookie(CookieNames names, IDataProtectionProvider protection)
{
    private readonly IDataProtector protector = protection.CreateProtector(nameof(Destination));

    public void Set(HttpContext http, Destination destination) =>
        http.Response.Cookies.Append(names.Destination, protector.Protect(destination.Path), OptionsFor(http));

    public Destination Read(HttpContext http)
    {
        if (http.Request.Cookies[names.Destination] is not { } text)
        {
            return Destination.Start;
        }

        try
        {
            return Destination.Of(protector.Unprotect(text));
        }
        catch (Exception e) when (e is CryptographicException or FormatException)
        {
            return Destination.Start;
        }
    }

    public void Clear(HttpContext http)
    {
        if (http.Request.Cookies.ContainsKey(names.Destination))
        {
            http.Response.Cookies.Delete(names.Destination, OptionsFor(http));
        }
    }

    /// <summary>It is lax because the link may be followed from another site.</summary>
    private static CookieOptions OptionsFor(HttpContext http) =>
        new()
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
            Secure = http.Request.IsHttps,
            IsEssential = true,
            MaxAge = Secrets.HeldLife.ToTimeSpan(),
        };
}
