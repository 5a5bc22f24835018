using Microsoft.Extensions.Configuration;

namespace Pensions.Rules.Server.Hosting;

/// <summary>The <c>Pensions</c> section of the configuration. docs/operations.md describes each setting.</summary>
internal sealed class ServiceOptions
{
    public bool BehindProxy { get; set; }

    public int RequestsPerSecond { get; set; } = 1000;

    public OidcOptions Oidc { get; set; } = new();

    /// <summary>A misspelt setting is refused, since it could be one that was meant to close something.</summary>
    public static ServiceOptions Read(IConfiguration configuration)
    {
        try
        {
            var options = configuration
                .GetSection("Pensions")
                .Get<ServiceOptions>(binder => binder.ErrorOnUnknownConfiguration = true)
                ?? new ServiceOptions();
            return options switch
            {
                { RequestsPerSecond: < 1 or > 100_000_000 } => throw PensionsException.Refused(
                    "Pensions:RequestsPerSecond must be from 1 to 100,000,000."
                ),
                { Oidc: { Authority: not null, Audience: null, ClientId: null } } => throw PensionsException.Refused(
                    "Pensions:Oidc needs an Audience for tokens, or a ClientId for the pages, or both."
                ),
                { Oidc.Authority: null } when (options.Oidc.Audience ?? options.Oidc.ClientId) is not null =>
                    throw PensionsException.Refused("Pensions:Oidc needs an Authority."),
                { Oidc.Authority: { } authority }
                    when !(
                        Uri.TryCreate(authority, UriKind.Absolute, out var url)
                        && (url.Scheme == "https" || url.IsLoopback)
                    ) => throw PensionsException.Refused("Pensions:Oidc:Authority must be an https:// address."),
                _ => options,
            };
        }
        catch (InvalidOperationException e)
        {
            throw PensionsException.Refused(
                $"The Pensions settings cannot be read. {(e.InnerException is InvalidOperationException inner ? inner : e).Message}"
            );
        }
    }
}

internal sealed class OidcOptions
{
    public string? Authority { get; set; }

    public string? Audience { get; set; }

    public string? ClientId { get; set; }

    public string? ClientSecret { get; set; }

    public string RolesClaim { get; set; } = "roles";

    public string PersonClaim { get; set; } = "preferred_username";
}
