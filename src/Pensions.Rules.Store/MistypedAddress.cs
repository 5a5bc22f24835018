using System.Text.RegularExpressions;

namespace Pensions.Rules.Store;

/// <summary>
/// Tells a slip in a database's address from a file's path. Taken for a path, it would become a new store, and bring
/// its password into folders' names and into messages.
/// </summary>
internal static partial class MistypedAddress
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <param name="location">It is not a well-formed <c>postgres://</c> URL. No message repeats any of it.</param>
    public static void Refuse(string location)
    {
        if (IsOne(location))
        {
            throw PensionsException.Refused(
                "The store must be a file, or a URL like postgres://user:password@host/database."
            );
        }
    }

    private static bool IsOne(string location)
    {
        // Most paths have none of these, and need not wait for the patterns to load.
        if (location.AsSpan().IndexOfAny(":;=") < 0 && !location.Contains("//", StringComparison.Ordinal))
        {
            return false;
        }

        var text = location.TrimStart(' ', '\t', '"', '\'');
        if (Certain().IsMatch(text))
        {
            return true;
        }

        // A store that has such a name already must still open.
        return !File.Exists(location) && (PartOfUrl().IsMatch(text) || Setting().IsMatch(text));
    }

    /// <summary>Any other URL, a password, or PostgreSQL's scheme with the wrong marks after it.</summary>
    [GeneratedRegex(@"://|password=|^(jdbc:)?(postgres|postgresql|pgsql|psql|pg)(:|;|//)", AnyCase)]
    private static partial Regex Certain();

    /// <summary>
    /// A scheme and one slash, a user and password, or a host and port. A drive has one letter, and is none of them.
    /// </summary>
    [GeneratedRegex(@"^[a-z][a-z0-9+.-]+:[/\\]|:[^/\\]*@|^[^/\\]*:[^/\\].*@|^[^/\\]+:\d{4,5}(/|$)", AnyCase)]
    private static partial Regex PartOfUrl();

    /// <summary>A keyword of Npgsql's connection strings, or of libpq's.</summary>
    [GeneratedRegex(
        @"(^|[;\s])(host|hostaddr|server|port|database|dbname|user|username|user id|uid|password|pwd|psw|service|data source)\s*=",
        AnyCase
    )]
    private static partial Regex Setting();
}
