using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.JwtBearer;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Pensions.Rules.Server.Pages.SigningIn;

namespace Pensions.Rules.Server.Auth;

/// <summary>Tokens and sign-ins from an OpenID Connect provider, where one is configured.</summary>
internal static class ProviderSetup
{
    public const string SignInScheme = OpenIdConnectDefaults.AuthenticationScheme;

    private static readonly TimeSpan ClockSkew = TimeSpan.FromSeconds(30);

    public static void AddProvider(this AuthenticationBuilder schemes, OidcOptions provider)
    {
        if (provider.Audience is not null)
        {
            schemes.AddJwtBearer(bearer => ConfigureTokens(bearer, provider));
        }

        if (provider.ClientId is not null)
        {
            schemes.AddOpenIdConnect(signIn => ConfigureSignIn(signIn, provider));
        }
    }

    private static void ConfigureTokens(JwtBearerOptions bearer, OidcOptions provider)
    {
        bearer.Authority = provider.Authority;
        bearer.Audience = provider.Audience;
        bearer.RequireHttpsMetadata = provider.NeedsTls();
        bearer.MapInboundClaims = false;
        bearer.TokenValidationParameters.ClockSkew = ClockSkew;
        bearer.Events.OnTokenValidated = context =>
        {
            context.Principal = CallerPrincipal.Of(IdentityOf(context.Principal!, provider));
            return Task.CompletedTask;
        };
        bearer.Events.OnChallenge = context =>
        {
            context.HandleResponse();
            return BearerToken.ChallengeAsync(context.HttpContext);
        };
    }

    private static void ConfigureSignIn(OpenIdConnectOptions signIn, OidcOptions provider)
    {
        signIn.Authority = provider.Authority;
        signIn.ClientId = provider.ClientId;
        signIn.ClientSecret = provider.ClientSecret;
        signIn.RequireHttpsMetadata = provider.NeedsTls();
        signIn.MapInboundClaims = false;
        signIn.ResponseType = "code";
        signIn.ResponseMode = "query";
        signIn.SignInScheme = SessionHandler.SchemeName;
        AllowReturnFromProvider(signIn.CorrelationCookie);
        AllowReturnFromProvider(signIn.NonceCookie);
        signIn.Events.OnRemoteFailure = _ =>
            throw Forbidden("Your organisation's sign-in did not complete. Try again.");
        signIn.Events.OnTicketReceived = context => ArriveAsync(context, provider);
    }

    private static void AllowReturnFromProvider(CookieBuilder cookie)
    {
        cookie.SameSite = SameSiteMode.Lax;
        cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
    }

    private static async Task ArriveAsync(TicketReceivedContext context, OidcOptions provider)
    {
        context.HandleResponse();
        var identity = IdentityOf(context.Principal!, provider);
        if (identity.Roles.Count == 0)
        {
            throw Forbidden("You are signed in with your organisation, but it has given you no role in this service.");
        }

        var destination = Destination.Of(context.ReturnUri);
        var arrival = await Arrival.SignInAsync(context.HttpContext, identity, destination, isFromProvider: true);
        await arrival.ExecuteAsync(context.HttpContext);
    }

    /// <summary>Roles that this service does not have are left out.</summary>
    private static Identity IdentityOf(ClaimsPrincipal user, OidcOptions provider)
    {
        var actor = Actor.FromProvider(user.FindFirstValue("sub"), user.FindFirstValue(provider.PersonClaim));
        var names = user.FindAll(provider.RolesClaim).SelectMany(claim => claim.Value.Split(' '));
        var roles = names.Select(EnumNames.Parse<Role>).OfType<Role>().Distinct();
        return new Identity(actor, [.. roles]);
    }

    private static ProblemException Forbidden(string detail) => new(StatusCodes.Status403Forbidden, detail);
}
