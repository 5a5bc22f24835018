namespace Pensions.Rules.Store.Ledger;

/// <summary>Reads the ledger and the releases.</summary>
internal static class LedgerQueries
{
    public const int PageSize = 1000;

    /// <summary>Word for word the filters of the partial indexes, or they would not be used.</summary>
    private const string IsGovernance = "l.kind <> 'calculation' AND l.kind <> 'recalculation' AND l.kind <> 'erasure'",
        IsRecalculation = "l.kind = 'recalculation'";

    private const string Columns = "l.position, l.kind, l.actor, l.body, l.at, l.seal, l.hash";

    public static (long Position, byte[] Hash, string At) Head(this DbConnection connection)
    {
        using var reader = (DbDataReader)
            connection.ExecuteReader("SELECT position, hash, at FROM ledger ORDER BY position DESC LIMIT 1");
        return reader.Read()
            ? (reader.GetInt64(0), reader.GetFieldValue<byte[]>(1), reader.GetString(2))
            : (0, Chain.Start, "");
    }

    /// <summary>The hash of the latest change of knowledge, which is all that a process needs to see that it is up to date.</summary>
    public static byte[] LastGovernanceHash(this Database database, DbConnection connection) =>
        database.Frequent(
            connection,
            $"SELECT l.hash FROM {database.LedgerBy("ledger_governance")} WHERE {IsGovernance} ORDER BY l.position DESC LIMIT 1"
        ) as byte[]
        ?? [];

    /// <summary>Every change of knowledge, each with the hash of the entry before it.</summary>
    public static List<(Entry Entry, byte[] Previous)> Governance(this Database database) =>
        database.Read(connection =>
        {
            var entries = new List<(Entry, byte[])>();
            using var reader = (DbDataReader)
                connection.ExecuteReader(
                    $"SELECT {Columns}, (SELECT hash FROM ledger p WHERE p.position = l.position - 1) FROM {database.LedgerBy("ledger_governance")} WHERE {IsGovernance} ORDER BY l.position"
                );
            while (reader.Read())
                entries.Add((EntryIn(reader, null), Bytes(reader, 7) ?? Chain.Start));
            return entries;
        });

    public static IEnumerable<Entry> Recalculations(this Database database) =>
        database
            .Pages(0, (connection, after) =>
                Entries(
                    connection,
                    $"{Select(database.LedgerBy("ledger_recalculations"))} WHERE {IsRecalculation} AND l.position > @after ORDER BY l.position LIMIT {PageSize}",
                    new { after }
                )
            )
            .SelectMany(page => page);

    public static List<Entry> Page(this DbConnection connection, long after, long upTo, int most) =>
        Entries(
            connection,
            $"{Select("ledger l")} WHERE l.position > @after AND l.position <= @upTo ORDER BY l.position LIMIT {most}",
            new { after, upTo }
        );

    /// <summary>The ledger in order, in many short reads.</summary>
    public static IEnumerable<List<Entry>> Pages(this Database database, long upTo) =>
        database.Pages(long.MinValue, (connection, after) => connection.Page(after, upTo, PageSize));

    public static Entry? EntryAt(this Database database, long position) =>
        database.Read(connection => connection.Page(position - 1, position, 1)).FirstOrDefault();

    /// <summary>Records that pass the filter, the latest first. Each read covers a bounded stretch of the ledger.</summary>
    public static IEnumerable<Entry> Search(this Database database, RecordFilter filter, long before, int most)
    {
        const int Stretch = 100_000;
        var (conditions, values) = filter.ToSql();
        for (before = Math.Min(before, database.Read(Head).Position + 1); before > 1 && most > 0; )
        {
            var (low, limit) = (Math.Max(0, before - Stretch), Math.Min(most, PageSize));
            values.AddDynamicParams(new { low, before });
            var page = database.Read(connection =>
                Entries(
                    connection,
                    $"{Select("ledger l")} WHERE l.position >= @low AND l.position < @before AND {conditions} ORDER BY l.position DESC LIMIT {limit}",
                    values
                )
            );
            foreach (var entry in page)
                yield return entry;
            (before, most) = (page.Count == limit ? page[^1].Position : low, most - page.Count);
        }
    }

    public static string? ReleaseContent(this Database database, string sha256) =>
        database.Read(connection =>
            connection.ExecuteScalar("SELECT content FROM releases WHERE sha256 = @sha256", new { sha256 }) as string
        );

    public static List<string> ReleaseDigests(this Database database) =>
        database.Read(connection => connection.Query<string>("SELECT sha256 FROM releases").AsList());

    /// <summary>For each table that points into the ledger, the first position that is not there.</summary>
    public static List<(string Table, long Position)> Strays(this Database database) =>
        [
            .. from source in new[]
            {
                ("personal", "position"),
                ("erasures", "position"),
                ("retries", "position"),
                ("batch_chunks", "CASE WHEN records > 0 THEN first_position + records - 1 END"),
            }
            let stray = database.Read(connection =>
                connection.ExecuteScalar<long?>(
                    $"SELECT min({source.Item2}) FROM {source.Item1} WHERE {source.Item2} < 1 OR {source.Item2} > (SELECT coalesce(max(position), 0) FROM ledger)"
                )
            )
            where stray is not null
            select (source.Item1, stray.Value),
        ];

    private static string Select(string ledger) =>
        $"SELECT {Columns}, p.reference, p.content, e.entry FROM {ledger} LEFT JOIN personal p ON p.position = l.position LEFT JOIN erasures e ON e.position = l.position";

    private static IEnumerable<List<Entry>> Pages(
        this Database database,
        long after,
        Func<DbConnection, long, List<Entry>> read
    )
    {
        for (; database.Read(connection => read(connection, after)) is [.., var last] page; after = last.Position)
            yield return page;
    }

    private static List<Entry> Entries(DbConnection connection, string sql, object values)
    {
        var entries = new List<Entry>();
        using var reader = (DbDataReader)connection.ExecuteReader(sql, values);
        while (reader.Read())
        {
            var entry = EntryIn(reader, entries.Count > 0 ? entries[^1].Subject : null);
            entries.Add(
                reader.IsDBNull(8)
                    ? entry with
                    {
                        ErasedBy = reader.IsDBNull(9) ? null : reader.GetInt64(9),
                    }
                    : entry with
                    {
                        Reference = reader.GetString(7),
                        Content = reader.GetFieldValue<byte[]>(8),
                        ErasedBy = reader.IsDBNull(9) ? null : reader.GetInt64(9),
                    }
            );
        }

        return entries;
    }

    /// <param name="previous">Shared if this entry's subject is the same, so that a page of a batch holds it once.</param>
    private static Entry EntryIn(DbDataReader reader, Subject? previous)
    {
        var subject = new Subject(reader.GetString(1), reader.GetString(2), reader.GetString(3));
        return new Entry(
            reader.GetInt64(0),
            subject == previous ? previous : subject,
            reader.GetString(4),
            Bytes(reader, 5),
            reader.GetFieldValue<byte[]>(6)
        );
    }

    private static byte[]? Bytes(DbDataReader reader, int column) =>
        reader.IsDBNull(column) ? null : reader.GetFieldValue<byte[]>(column);
}
