using Pensions.Rules.Store.Ledger;

namespace Pensions.Rules.Store;

/// <summary>Copies one moment of a store into an empty one, of either kind, while others go on writing.</summary>
internal static class StoreCopy
{
    /// <summary>Jobs and sign-ins belong to a running service, and are left behind.</summary>
    private static readonly string[] OtherTables =
    [
        "releases",
        "erasures",
        "batches",
        "batch_chunks",
        "retries",
        "settings",
    ];

    public static void CopyTo(this Database source, Database target)
    {
        var copied = false;
        target.Migrate(transaction =>
            copied = source.Read(connection =>
            {
                using var snapshot = source.Snapshot(connection);
                for (
                    var after = 0L;
                    connection.Page(after, long.MaxValue, LedgerQueries.PageSize) is [.., var last] page;
                    after = last.Position
                )
                    target.Insert(
                        transaction.Connection,
                        page.ConvertAll(entry => new LedgerRow(
                            entry.Position,
                            entry.Subject,
                            entry.At,
                            entry.Seal,
                            entry.Hash,
                            entry.Reference,
                            entry.Content
                        ))
                    );
                foreach (var table in OtherTables)
                    CopyTable(table, connection, transaction.Connection);
                return true;
            })
        );
        if (!copied)
            throw PensionsException.Refused($"{target.Name} already holds a store. Name an empty database.");
    }

    private static void CopyTable(string table, DbConnection from, DbConnection to)
    {
        using var reader = from.ExecuteReader($"SELECT * FROM {table}");
        var names = Enumerable.Range(0, reader.FieldCount).Select(reader.GetName).ToList();
        var sql =
            $"INSERT INTO {table} ({string.Join(", ", names)}) VALUES ({string.Join(", ", names.Select(name => "@" + name))})";
        while (reader.Read())
            to.Execute(sql, names.ToDictionary(name => name, name => (object?)reader[name]));
    }
}
