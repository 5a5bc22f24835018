namespace Pensions.Rules.Store.Ledger;

/// <summary>Finds the records that pass a filter, in many short reads.</summary>
internal static class SearchQueries
{
    /// <summary>The most positions that one read covers without an index, however few of them match.</summary>
    private const int SearchStretch = 100_000;

    /// <summary>The latest first.</summary>
    /// <param name="before">Only records below this position are given.</param>
    public static IEnumerable<Entry> Search(this Database database, RecordFilter filter, long before, int most) =>
        database.EntriesAt(database.Positions(filter, PositionRange.Before(before)).Take(most));

    public static IEnumerable<long> Positions(this Database database, RecordFilter filter, PositionRange range)
    {
        var head = database.Read(LedgerQueries.Head).Position;
        var inLedger = range with { Last = Math.Min(range.Last, head) };
        var conditions = new RecordConditions(filter);
        if (filter.Reference is not { } reference)
        {
            var stretch = filter.Actor is null ? SearchStretch : head;
            return Scan(database, conditions, inLedger, stretch);
        }

        var withReference = ReferenceIndex.Find(database, reference, inLedger).Chunk(LedgerQueries.PageSize);
        return withReference.SelectMany(some => ThoseThatMeet(database, conditions, some, range));
    }

    /// <summary>Everyone who has acted. It steps through the index from one name to the next.</summary>
    public static List<string> Actors(this Database database)
    {
        const string Stepping = """
            WITH RECURSIVE actors (name) AS (
                SELECT min(actor) FROM ledger
                UNION ALL
                SELECT (SELECT min(actor) FROM ledger WHERE actor > name) FROM actors WHERE name IS NOT NULL
            )
            SELECT name FROM actors WHERE name IS NOT NULL
            """;
        var sql = database.IsBehind ? "SELECT DISTINCT actor FROM ledger" : Stepping;
        return database.Read(connection => connection.Query<string>(sql).AsList());
    }

    private static IEnumerable<long> Scan(
        Database database,
        RecordConditions conditions,
        PositionRange range,
        long stretch
    )
    {
        var sql = $"""
            SELECT l.position FROM ledger l
            WHERE l.position >= @First AND l.position <= @Last AND {conditions.Sql}
            ORDER BY l.position {range.OrderSql} LIMIT {LedgerQueries.PageSize}
            """;
        var left = range;
        while (!left.IsEmpty)
        {
            var part = left.Leading(stretch);
            var parameters = new DynamicParameters(conditions.Parameters);
            parameters.Add("First", part.First);
            parameters.Add("Last", part.Last);
            var page = ReadPositions(database, sql, parameters);
            foreach (var position in page)
            {
                yield return position;
            }

            var partMayHoldMore = page.Count == LedgerQueries.PageSize;
            left = partMayHoldMore ? left.Past(page[^1]) : left.Past(part);
        }
    }

    private static List<long> ThoseThatMeet(
        Database database,
        RecordConditions conditions,
        long[] positions,
        PositionRange range
    )
    {
        var sql = $"""
            SELECT l.position FROM ledger l
            WHERE l.position IN ({LedgerQueries.ListOf(positions)}) AND {conditions.Sql}
            ORDER BY l.position {range.OrderSql}
            """;
        return ReadPositions(database, sql, conditions.Parameters);
    }

    private static List<long> ReadPositions(Database database, string sql, DynamicParameters parameters) =>
        database.Read(connection =>
        {
            var positions = new List<long>();
            using var reader = connection.ExecuteReader(sql, parameters);
            while (reader.Read())
            {
                positions.Add(reader.GetInt64(0));
            }

            return positions;
        });
}
