using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace Pensions.Rules.Server.Auth;

/// <summary>
/// Authenticates a program by one of this service's keys. A revoked key is refused at once, on every node.
/// </summary>
internal sealed class ApiKeyHandler(IOptionsMonitor<AuthenticationSchemeOptions> options, IAccessService access)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, NullLoggerFactory.Instance, UrlEncoder.Default)
{
    public const string SchemeName = "ApiKey";

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        var token = BearerToken.In(Request);
        if (token is null || !Secrets.IsKey(token) || !Context.WantsCaller())
        {
            return AuthenticateResult.NoResult();
        }

        // Checking the key reads the store's latest changes, which a calculation then need not read again.
        Context.Features.Set(RequestTime.Now());
        var caller = await access.IdentifyKeyAsync(token, Context.RequestAborted);
        return caller is null
            ? AuthenticateResult.Fail("The key is not in use.")
            : AuthenticateResult.Success(new AuthenticationTicket(CallerPrincipal.Of(caller), SchemeName));
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties) =>
        BearerToken.ChallengeAsync(Context);
}
