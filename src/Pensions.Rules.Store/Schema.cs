using Pensions.Rules.Store.Ledger;

namespace Pensions.Rules.Store;

/// <summary>Brings a store's schema up to date. EF Core takes over a second to start, so it is loaded only when there is a migration to apply.</summary>
internal static class Schema
{
    /// <summary>Four tables, each guarded against three kinds of change.</summary>
    public const int Guards = 12;

    private const string History = "__EFMigrationsHistory";

    /// <summary>False if the store is empty. One that is not ours, or is from a later version, is refused untouched.</summary>
    public static bool Exists(this Database database) => database.Read(connection => Applied(database, connection)) > 0;

    /// <param name="fill">Fills a new store, in the transaction that creates it.</param>
    public static void Migrate(this Database database, Action<Transaction> fill)
    {
        var applied = database.Read(connection => Applied(database, connection));
        if (applied < database.Migrations.Length)
            database.Prepare();
        while (applied < database.Migrations.Length)
        {
            var (from, script) = (
                applied,
                database.MigrationScript(applied == 0 ? null : database.Migrations[applied - 1])
            );
            applied = database.Write(transaction =>
            {
                // Another process may have got there first.
                if (Applied(database, transaction.Connection) is var now && now != from)
                    return now;
                transaction.Connection.Execute(script);
                if (from == 0)
                    fill(transaction);
                return database.Migrations.Length;
            });
        }
    }

    public static int GuardsInForce(this Database database) =>
        database.Read(connection =>
            connection.Texts(database.TriggersSql).Count(name => name.StartsWith("guard_", StringComparison.Ordinal))
        );

    private static int Applied(Database database, DbConnection connection)
    {
        var tables = connection.Texts(database.TablesSql);
        if (tables.Count == 0)
            return 0;
        var applied =
            tables.Contains(History) && tables.Contains("ledger")
                ? connection.Texts($"SELECT \"MigrationId\" FROM \"{History}\" ORDER BY 1")
                : [];
        if (applied.Count == 0)
            throw PensionsException.Fault(
                $"{database.Name} holds other tables, or is damaged: it is not a Pensions.Rules store. It was left as it is."
            );
        return database.Migrations.AsSpan().StartsWith(applied.ToArray())
            ? applied.Count
            : throw PensionsException.Fault(
                $"{database.Name} was written by a newer version of Pensions.Rules. Upgrade this program. The store was left as it is."
            );
    }

    private static List<string> Texts(this DbConnection connection, string sql)
    {
        var texts = new List<string>();
        using var reader = connection.ExecuteReader(sql);
        while (reader.Read())
            texts.Add(reader.GetString(0));
        return texts;
    }
}
