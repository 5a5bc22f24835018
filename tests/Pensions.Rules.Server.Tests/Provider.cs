using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Pensions.Rules.Server.Tests;

/// <summary>A stand-in OpenID Connect provider on loopback, which signs in whoever comes as one person.</summary>
internal sealed class Provider(WebApplication app) : IAsyncDisposable
{
    private readonly RsaSecurityKey key = new(RSA.Create(2048)) { KeyId = "test" };

    public (string, string)[] Settings =>
        [
            ("Pensions:Oidc:Authority", Url),
            ("Pensions:Oidc:Audience", "pensions"),
            ("Pensions:Oidc:ClientId", "pages"),
            ("Pensions:Oidc:ClientSecret", "secret"),
        ];

    public string RoleOfVisitor { get; set; } = "caller";

    private string Url => app.Urls.First();

    public static async Task<Provider> StartAsync()
    {
        var app = StandIn.Server();
        var provider = new Provider(app);
        app.MapGet("/.well-known/openid-configuration", provider.Describe);
        app.MapGet("/keys", provider.ListKeys);
        app.MapGet("/authorize", Authorize);
        app.MapPost("/token", provider.RedeemAsync);
        await app.StartAsync();
        return provider;
    }

    public string Token(string audience = "pensions", string role = "caller", int minutes = 5, string? nonce = null) =>
        new JsonWebTokenHandler().CreateToken(
            new SecurityTokenDescriptor
            {
                Issuer = Url,
                Audience = audience,
                NotBefore = DateTime.UtcNow.AddMinutes(-10),
                Expires = DateTime.UtcNow.AddMinutes(minutes),
                SigningCredentials = new SigningCredentials(key, SecurityAlgorithms.RsaSha256),
                Claims = new Dictionary<string, object>
                {
                    ["sub"] = "42",
                    ["preferred_username"] = "clerk@example.test",
                    ["roles"] = new[] { role, "unrelated" },
                    ["nonce"] = nonce ?? "",
                },
            }
        );

    public ValueTask DisposeAsync() => app.DisposeAsync();

    /// <summary>The code is the nonce, so that nothing need be remembered.</summary>
    private static RedirectHttpResult Authorize(HttpRequest request)
    {
        var query = request.Query;
        return TypedResults.Redirect($"{query["redirect_uri"]}?code={query["nonce"]}&state={query["state"]}");
    }

    private object Describe() =>
        new
        {
            issuer = Url,
            jwks_uri = Url + "/keys",
            authorization_endpoint = Url + "/authorize",
            token_endpoint = Url + "/token",
        };

    private object ListKeys()
    {
        var modulus = Base64UrlEncoder.Encode(key.Rsa.ExportParameters(false).Modulus);
        var only = new
        {
            kty = "RSA",
            kid = "test",
            use = "sig",
            e = "AQAB",
            n = modulus,
        };
        return new { keys = new[] { only } };
    }

    private async Task<object> RedeemAsync(HttpRequest request)
    {
        var form = await request.ReadFormAsync();
        var token = Token("pages", RoleOfVisitor, nonce: form["code"]);
        return new
        {
            token_type = "Bearer",
            access_token = "unused",
            id_token = token,
        };
    }
}
