namespace Pensions.Rules.Store.Work;

/// <summary>Small named values that every process on a store shares. They are no part of the record.</summary>
internal static class Settings
{
    public static string? Setting(this DbConnection connection, string name) =>
        connection.ExecuteScalar("SELECT value FROM settings WHERE name = @name", new { name }) as string;

    /// <summary>The values of the settings whose names start with the prefix, in no particular order.</summary>
    public static List<string> SettingsUnder(this DbConnection connection, string prefix)
    {
        const string Sql = "SELECT value FROM settings WHERE name LIKE @pattern";
        return connection.Query<string>(Sql, new { pattern = prefix + "%" }).AsList();
    }

    public static void Set(this DbConnection connection, string name, string value)
    {
        const string Sql = """
            INSERT INTO settings (name, value) VALUES (@name, @value)
            ON CONFLICT (name) DO UPDATE SET value = @value
            """;
        connection.Execute(Sql, new { name, value });
    }

    /// <summary>Removes a setting, but only if it still has that value.</summary>
    public static void Unset(this DbConnection connection, string name, string value) =>
        connection.Execute("DELETE FROM settings WHERE name = @name AND value = @value", new { name, value });
}
