using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Pensions.Rules.Server.Pages.SigningIn;

namespace Pensions.Rules.Server.Hosting;

/// <summary>Tokens and sign-ins from an OpenID Connect provider, where one is configured.</summary>
internal static class OpenIdConnect
{
    public static void Configure(IServiceCollection services, ServiceOptions service)
    {
        if (service.Oidc is not { Authority: { } authority } options)
            return;

        // The sign-in handler insists on a cookie scheme, but sessions are our own. With two schemes, neither runs unasked.
        var (schemes, secure) = (services.AddAuthentication().AddCookie(), !new Uri(authority).IsLoopback);
        if (options.Audience is not null)
            schemes.AddJwtBearer(bearer =>
                (
                    bearer.Authority,
                    bearer.Audience,
                    bearer.RequireHttpsMetadata,
                    bearer.MapInboundClaims,
                    bearer.TokenValidationParameters.ClockSkew
                ) = (authority, options.Audience, secure, false, TimeSpan.FromSeconds(30))
            );
        if (options.ClientId is null)
            return;
        schemes.AddOpenIdConnect(oidc =>
        {
            (oidc.Authority, oidc.ClientId, oidc.ClientSecret, oidc.RequireHttpsMetadata, oidc.MapInboundClaims) = (
                authority,
                options.ClientId,
                options.ClientSecret,
                secure,
                false
            );
            (oidc.ResponseType, oidc.ResponseMode, oidc.SignInScheme) = (
                "code",
                "query",
                CookieAuthenticationDefaults.AuthenticationScheme
            );
            foreach (var cookie in new[] { oidc.CorrelationCookie, oidc.NonceCookie })
                (cookie.SameSite, cookie.SecurePolicy) = (SameSiteMode.Lax, CookieSecurePolicy.SameAsRequest);
            oidc.Events.OnRemoteFailure = _ =>
                throw new PensionsException(
                    Failure.Forbidden,
                    "Your organisation's sign-in did not complete. Try again."
                );
            oidc.Events.OnTicketReceived = context =>
            {
                context.HandleResponse();
                return SignInPages.ArriveAsync(context.HttpContext, IdentityOf(context.Principal!, options));
            };
        });
    }

    public static Task ChallengeAsync(HttpContext http) =>
        http.ChallengeAsync(OpenIdConnectDefaults.AuthenticationScheme);

    /// <summary>Null if the request's token is not a good one.</summary>
    public static async Task<Identity?> IdentifyAsync(HttpContext http, OidcOptions options) =>
        options.Audience is not null
        && await http.AuthenticateAsync(JwtBearerDefaults.AuthenticationScheme).ConfigureAwait(false)
            is { Succeeded: true } result
            ? IdentityOf(result.Principal, options)
            : null;

    private static Identity IdentityOf(ClaimsPrincipal user, OidcOptions options)
    {
        var subject = Actor.Line(user.FindFirstValue("sub"), "The token's subject", 255);
        var person = Actor.Line(user.FindFirstValue(options.PersonClaim) ?? subject, "The token's name", 255);
        return new Identity(
            new Actor(person, person, "oidc:" + subject),
            [.. user.FindAll(options.RolesClaim).SelectMany(claim => claim.Value.Split(' ')).Intersect(Roles.All)]
        );
    }
}
