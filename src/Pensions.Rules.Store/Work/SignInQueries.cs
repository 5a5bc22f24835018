namespace Pensions.Rules.Store.Work;

/// <summary>Sessions and sign-in links, by the hash of their token. Times are Unix seconds.</summary>
internal static class SignInQueries
{
    public static void AddSignIn(this DbConnection connection, string hash, string identity, long now, long expires) =>
        connection.Execute(
            "DELETE FROM sign_ins WHERE expires <= @now; INSERT INTO sign_ins (token_hash, identity, expires) VALUES (@hash, @identity, @expires)",
            new
            {
                hash,
                identity,
                now,
                expires,
            }
        );

    public static string? FindSignIn(this DbConnection connection, string hash, long now) =>
        connection.ExecuteScalar<string>(
            "SELECT identity FROM sign_ins WHERE token_hash = @hash AND expires > @now",
            new { hash, now }
        );

    /// <summary>False if it had gone already.</summary>
    public static bool RemoveSignIn(this DbConnection connection, string hash) =>
        connection.Execute("DELETE FROM sign_ins WHERE token_hash = @hash", new { hash }) > 0;
}
