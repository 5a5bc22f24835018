namespace Pensions.Rules.Store.Postgres;

/// <summary>
/// Finds the schema that holds the store. A role that has a schema of its own would create tables there, so the
/// default schema is not enough: each such role would start a ledger beside the first.
/// </summary>
/// <param name="isChosen">Whether the connection sets its own search path, and so asks for its first schema.</param>
internal sealed class PostgresSchema(bool isChosen)
{
    /// <summary>Every schema that has both our ledger and our migrations, whether or not this role may use it.</summary>
    private const string WithStoreSql = """
        SELECT n.nspname FROM pg_namespace n
        WHERE 2 = (
            SELECT count(*) FROM pg_class c
            WHERE c.relnamespace = n.oid AND c.relname IN ('ledger', '__EFMigrationsHistory'))
        """;

    private const string FirstOnPathSql = $"""
        {WithStoreSql} AND n.nspname = ANY (current_schemas(false))
        ORDER BY array_position(current_schemas(false), n.nspname) LIMIT 1
        """;

    /// <summary>An expression for the schema's name.</summary>
    public string NameSql => isChosen ? "current_schema()" : $"coalesce(({FirstOnPathSql}), current_schema())";

    public void RefuseSecondStore(DbConnection connection, string database)
    {
        if (isChosen || connection.ExecuteScalar<string>(WithStoreSql) is not { } other)
        {
            return;
        }

        throw PensionsException.Refused(
            $"{database} already has a store, in the schema {Show.Quoted(other)}, which this role cannot see. "
                + "No second one was created. Grant the role that schema, and put it on the role's search_path."
        );
    }

    /// <summary>Whatever a migration creates then goes beside the ledger.</summary>
    public void UseForThisWrite(DbConnection connection) =>
        connection.Execute($"SELECT set_config('search_path', quote_ident({NameSql}), true)");
}
