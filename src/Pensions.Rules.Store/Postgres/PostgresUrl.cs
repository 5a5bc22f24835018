namespace Pensions.Rules.Store.Postgres;

/// <summary>Reads a <c>postgres://</c> URL. No message repeats any part of it that could hold the password.</summary>
internal static class PostgresUrl
{
    /// <summary>The parameters that a URL may have, each with Npgsql's name for it.</summary>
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

    /// <summary>The settings, under Npgsql's names. A parameter overrides the rest of the URL.</summary>
    public static Dictionary<string, string> Settings(string location)
    {
        var url = Parse(location);
        var settings = new Dictionary<string, string>
        {
            ["Host"] = url.IdnHost,
            ["Database"] = Uri.UnescapeDataString(url.AbsolutePath[1..]),
        };
        if (url.Port > 0)
        {
            settings["Port"] = url.Port.Digits();
        }

        AddCredentials(settings, url.UserInfo);
        foreach (var parameter in url.Query.TrimStart('?').Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            AddParameter(settings, parameter);
        }

        return settings;
    }

    public static PensionsException Malformed() =>
        PensionsException.Refused(
            "The PostgreSQL URL cannot be read. Write postgres://user:password@host:port/database, "
                + "with any @, /, ? or # in the password percent-encoded. "
                + $"After a ?, it may set {Show.Either(Keywords.Keys)}."
        );

    private static Uri Parse(string location)
    {
        if (!Uri.TryCreate(location, UriKind.Absolute, out var url))
        {
            throw Malformed();
        }

        // An unescaped /, ? or # in a password would put the rest of it in the path, the query or the fragment.
        var passwordMayHaveSpilt = url.Fragment != "" || url.PathAndQuery.Contains('@');
        var namesDatabase = url.AbsolutePath.Length > "/".Length;
        if (passwordMayHaveSpilt || !namesDatabase)
        {
            throw Malformed();
        }

        return url;
    }

    private static void AddCredentials(Dictionary<string, string> settings, string userInfo)
    {
        var parts = userInfo.Split(':', 2);
        var user = parts[0];
        var password = parts.Length > 1 ? parts[1] : "";
        if (user != "")
        {
            settings["Username"] = Uri.UnescapeDataString(user);
        }

        if (password != "")
        {
            settings["Password"] = Uri.UnescapeDataString(password);
        }
    }

    private static void AddParameter(Dictionary<string, string> settings, string parameter)
    {
        var parts = parameter.Split('=', 2);
        var name = parts[0];
        if (parts.Length < 2 || !Keywords.TryGetValue(name, out var keyword))
        {
            throw Malformed();
        }

        var value = parts[1];
        if (name == "sslmode")
        {
            // A URL says verify-full where Npgsql says VerifyFull.
            value = value.Replace("-", "", StringComparison.Ordinal);
        }

        settings[keyword] = Uri.UnescapeDataString(value);
    }
}
