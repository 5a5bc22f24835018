namespace Pensions.Rules.Store.Work;

/// <summary>
/// What is held for a browser. It shares the table of sign-ins, and expires as they do. Its keys have a prefix, so no
/// token's hash can find it, and it cannot sign anyone in.
/// </summary>
internal static class HeldQueries
{
    private const string Prefix = "held:";

    public static string KeyOf(string holder, string tokenHash) => $"{Prefix}{holder}:{tokenHash}";

    /// <summary>Removes all but the latest of one holder's.</summary>
    public static void TrimHeld(this DbConnection connection, string holder, int keep)
    {
        const string Sql = """
            DELETE FROM sign_ins
            WHERE token_hash LIKE @pattern AND token_hash NOT IN (
                SELECT token_hash FROM sign_ins WHERE token_hash LIKE @pattern ORDER BY expires DESC LIMIT @keep
            )
            """;
        connection.Execute(Sql, new { pattern = KeyOf(holder, "%"), keep });
    }

    public static void RemoveAllHeld(this DbConnection connection) =>
        connection.Execute("DELETE FROM sign_ins WHERE token_hash LIKE @pattern", new { pattern = Prefix + "%" });
}
