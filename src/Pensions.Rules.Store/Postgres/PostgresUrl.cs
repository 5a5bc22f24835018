namespace Pensions.Rules.Store.Postgres;

/// <summary>Reads a <c>postgres://</c> URL. No message repeats any part of it that could hold the password.</summary>
internal static class PostgresUrl
{
    private static readonly Dictionary<string, string> Keywords = new()
    {
        ["host"] = "Host",
        ["port"] = "Port",
        ["user"] = "Username",
        ["password"] = "Password",
        ["sslmode"] = "SSL Mode",
        ["sslrootcert"] = "Root Certificate",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["gssencmode"] = "GSS Encryption Mode",
        ["options"] = "Options",
        ["connect_timeout"] = "Timeout",
        ["application_name"] = "Application Name",
    };

    public static bool IsOne(string location) =>
        location.StartsWith("postgres://", StringComparison.OrdinalIgnoreCase)
        || location.StartsWith("postgresql://", StringComparison.OrdinalIgnoreCase);

    /// <summary>The settings, under Npgsql's names.</summary>
    public static Dictionary<string, string> Settings(string location)
    {
        // An unescaped /, ? or # in a password would put the rest of it in the path, the query or the fragment.
        if (
            !Uri.TryCreate(location, UriKind.Absolute, out var url)
            || url.AbsolutePath.Length < 2
            || url.Fragment != ""
            || url.PathAndQuery.Contains('@')
        )
            throw Malformed();
        var settings = new Dictionary<string, string>
        {
            ["Host"] = url.IdnHost,
            ["Database"] = Uri.UnescapeDataString(url.AbsolutePath[1..]),
        };
        if (url.Port > 0)
            settings["Port"] = url.Port.Digits();
        foreach (
            var (name, value) in ((string[])["Username", "Password"])
                .Zip(url.UserInfo.Split(':', 2))
                .Where(pair => pair.Second != "")
        )
            settings[name] = Uri.UnescapeDataString(value);
        foreach (var parameter in url.Query.TrimStart('?').Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            if (parameter.Split('=', 2) is not [var name, var value] || !Keywords.TryGetValue(name, out var keyword))
                throw Malformed();
            settings[keyword] = Uri.UnescapeDataString(
                name == "sslmode" ? value.Replace("-", "", StringComparison.Ordinal) : value
            );
        }

        return settings;
    }

    public static PensionsException Malformed() =>
        PensionsException.Refused(
            "The PostgreSQL URL cannot be read. Write postgres://user:password@host:port/database, with any @, /, ? or # in the password percent-encoded. "
                + $"After a ?, it may set {Show.Either(Keywords.Keys)}."
        );
}
