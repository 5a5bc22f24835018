namespace Pensions.Rules.Store.Work;

/// <summary>Small named values that every process on a store shares. They are no part of the record.</summary>
internal static class Settings
{
    public static string? Setting(this DbConnection connection, string name) =>
        connection.ExecuteScalar("SELECT value FROM settings WHERE name = @name", new { name }) as string;

    public static List<string> SettingsUnder(this DbConnection connection, string prefix) =>
        connection
            .Query<string>("SELECT value FROM settings WHERE name LIKE @pattern", new { pattern = prefix + "%" })
            .AsList();

    public static void Set(this DbConnection connection, string name, string value) =>
        connection.Execute(
            "INSERT INTO settings (name, value) VALUES (@name, @value) ON CONFLICT (name) DO UPDATE SET value = @value",
            new { name, value }
        );

    /// <summary>Only if it still has that value.</summary>
    public static void Unset(this DbConnection connection, string name, string value) =>
        connection.Execute("DELETE FROM settings WHERE name = @name AND value = @value", new { name, value });
}
