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

    /// <param name="last">An entry for the copy alone. It is in the same write, so no copy is ever without it.</param>
    public static void CopyTo(this Database source, Database target, Subject? last = null)
    {
        // Only a new store is filled, so nothing is copied into one that exists.
        var copied = false;
        target.Migrate(transaction =>
        {
            CopyContents(source, target, transaction.Connection);
            if (last is not null)
            {
                transaction.Append(last);
            }

            copied = true;
        });

        if (!copied)
        {
            throw PensionsException.Refused($"{target.Name} already holds a store. Name an empty database.");
        }
    }

    private static void CopyContents(Database source, Database target, DbConnection to)
    {
        source.Read(from =>
        {
            using var snapshot = source.Snapshot(from);
            CopyLedger(from, target, to);
            foreach (var table in OtherTables)
            {
                CopyTable(table, from, to);
            }

            return true;
        });
    }

    private static void CopyLedger(DbConnection from, Database target, DbConnection to)
    {
        var page = from.Page(after: 0, long.MaxValue, LedgerQueries.PageSize);
        while (page.Count > 0)
        {
            target.Insert(to, page.ConvertAll(RowOf));
            page = from.Page(after: page[^1].Position, long.MaxValue, LedgerQueries.PageSize);
        }
    }

    private static LedgerRow RowOf(Entry entry) =>
        new(entry.Position, entry.Subject, entry.At, entry.Seal, entry.Hash, entry.Reference, entry.Content);

    private static void CopyTable(string table, DbConnection from, DbConnection to)
    {
        using var reader = from.ExecuteReader($"SELECT * FROM {table}");
        var columns = Enumerable.Range(0, reader.FieldCount).Select(reader.GetName).ToList();
        var parameters = columns.Select(column => "@" + column);
        var insert = $"INSERT INTO {table} ({string.Join(", ", columns)}) VALUES ({string.Join(", ", parameters)})";
        while (reader.Read())
        {
            var values = columns.ToDictionary(column => column, column => (object?)reader[column]);
            to.Execute(insert, values);
        }
    }
}
