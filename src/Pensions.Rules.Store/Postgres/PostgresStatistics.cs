namespace Pensions.Rules.Store.Postgres;

/// <summary>
/// The planner's statistics hold sample values. ANALYZE never removes them from a column whose target is nil, or from
/// an empty table. Giving the column its type again does, without rewriting the table.
/// </summary>
internal static class PostgresStatistics
{
    private const int NoTimeout = 0;

    private static readonly PersonalColumn[] Columns =
    [
        new("personal", "reference"),
        new("personal", "content"),
        new("retries", "key_hash"),
        new("retries", "request_hash"),
        new("jobs", "request"),
        new("jobs", "result"),
        new("jobs", "error"),
        new("job_files", "bytes"),
    ];

    /// <summary>Removes the samples of every column that can hold a member's data, and lets no more be taken.</summary>
    public static void RemoveSamples(Database database)
    {
        foreach (var column in Columns)
        {
            database.Write(transaction => RemoveSamples(transaction.Connection, column));
        }
    }

    private static void RemoveSamples(DbConnection connection, PersonalColumn column)
    {
        const string Sql = """
            SELECT format_type(a.atttypid, a.atttypmod) FROM pg_attribute a
            JOIN pg_class c ON c.oid = a.attrelid
            JOIN pg_namespace n ON n.oid = c.relnamespace
            WHERE a.attrelid = @Table::regclass AND a.attname = @Name AND EXISTS (
                SELECT 1 FROM pg_stats s
                WHERE s.schemaname = n.nspname AND (
                    (s.tablename = @Table AND s.attname = @Name)
                    OR (@Name = 'reference' AND s.tablename = 'personal_references' AND s.attname = 'case')))
            """;
        if (connection.ExecuteScalar<string>(Sql, column) is not { } type)
        {
            return;
        }

        var alter = $"ALTER TABLE {column.Table} ALTER COLUMN {column.Name}";
        connection.Execute("SET LOCAL lock_timeout = '5s'");
        connection.Execute($"{alter} TYPE {type}", commandTimeout: NoTimeout);
        connection.Execute($"{alter} SET STATISTICS 0");
        if (column.Name == "reference")
        {
            // The index has been built again, and has lost its own target.
            connection.Execute("ALTER INDEX IF EXISTS personal_references ALTER COLUMN 2 SET STATISTICS 0");
        }
    }

    private sealed record PersonalColumn(string Table, string Name);
}
