using System.Buffers.Text;
using System.Security.Cryptography;

namespace Pensions.Rules.Application.Access;

/// <summary>
/// Keys, sessions and sign-in links. Each is 256 random bits, so a plain hash is enough to keep it safe.
/// </summary>
public static class Secrets
{
    internal const string KeyPrefix = "pk_";
    internal const string SessionPrefix = "s_";
    internal const string LinkPrefix = "l_";
    internal const string HeldPrefix = "h_";

    /// <summary>How long a browser's session lasts.</summary>
    public static Duration SessionLife => Duration.FromHours(8);

    /// <summary>How long a sign-in link can wait to be used.</summary>
    public static Duration LinkLife => Duration.FromMinutes(15);

    /// <summary>How long a page, or what was typed into one, is held for a browser.</summary>
    public static Duration HeldLife => Duration.FromHours(1);

    /// <summary>Whether a bearer token is one of this service's keys, and not a provider's token.</summary>
    public static bool IsKey(string token) => token.StartsWith(KeyPrefix, StringComparison.Ordinal);

    internal static string Create(string prefix) =>
        prefix + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));

    internal static string Hash(string secret) => JsonText.Sha256(secret);
}
