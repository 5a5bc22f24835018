using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Pensions.Rules.Server.Tests;

/// <summary>A stand-in OpenID Connect provider on loopback, which signs in whoever comes as one caller.</summary>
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

    private string Url => app.Urls.First();

    public static async Task<Provider> StartAsync()
    {
        var builder = WebApplication.CreateSlimBuilder(["--urls", "http://127.0.0.1:0"]);
        builder.Logging.ClearProviders();
        var app = builder.Build();
        var provider = new Provider(app);
        var modulus = Base64UrlEncoder.Encode(provider.key.Rsa.ExportParameters(false).Modulus);
        app.MapGet("/.well-known/openid-configuration", () => new
            {
                issuer = provider.Url,
                jwks_uri = provider.Url + "/keys",
                authorization_endpoint = provider.Url + "/authorize",
                token_endpoint = provider.Url + "/token",
            });
        app.MapGet("/keys", () => new
            {
                keys = new[]
                {
                    new
                    {
                        kty = "RSA",
                        kid = "test",
                        use = "sig",
                        e = "AQAB",
                        n = modulus,
                    },
                },
            });
        app.MapGet("/authorize", (HttpRequest request) =>
            Results.Redirect(
                $"{request.Query["redirect_uri"]}?code={request.Query["nonce"]}&state={request.Query["state"]}"
            )
        );
        app.MapPost("/token", async (HttpRequest request) => new
            {
                token_type = "Bearer",
                access_token = "unused",
                id_token = provider.Token("pages", nonce: (await request.ReadFormAsync())["code"]),
            });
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
}
