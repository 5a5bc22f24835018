using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.JwtBearer;

namespace Pensions.Rules.Server.Auth;

/// <summary>
/// The API takes only bearer tokens, and the pages only their cookie, so no other site can make a browser call the API.
/// </summary>
internal static class AuthSetup
{
    public static void AddCallers(this IServiceCollection services, OidcOptions provider)
    {
        services
            .AddAuthentication(ApiKeyHandler.SchemeName)
            .AddScheme<AuthenticationSchemeOptions, ApiKeyHandler>(ApiKeyHandler.SchemeName, scheme =>
                scheme.ForwardDefaultSelector = http => SchemeFor(http, provider)
            )
            .AddScheme<AuthenticationSchemeOptions, SessionHandler>(SessionHandler.SchemeName, null)
            .AddProvider(provider);
        services.AddSingleton<CookieNames>();
        services.AddAuthorization(Policies.AddTo);
        services.AddSingleton<IAuthorizationMiddlewareResultHandler, ForbiddenHandler>();
    }

    /// <summary>An open route never looks its caller up, so that it answers even when the store does not.</summary>
    public static bool WantsCaller(this HttpContext http) =>
        http.GetEndpoint() is RouteEndpoint route && route.Metadata.GetMetadata<IAllowAnonymous>() is null;

    private static string SchemeFor(HttpContext http, OidcOptions provider)
    {
        if (!http.IsApi())
        {
            return SessionHandler.SchemeName;
        }

        var isForProvider = provider.Audience is not null && HasProviderToken(http);
        return isForProvider ? JwtBearerDefaults.AuthenticationScheme : ApiKeyHandler.SchemeName;
    }

    private static bool HasProviderToken(HttpContext http) =>
        http.WantsCaller() && BearerToken.In(http.Request) is { } token && !Secrets.IsKey(token);
}
