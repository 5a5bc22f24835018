namespace Pensions.Rules.Store.Ledger;

/// <summary>
/// What an erasure reads, in many short queries. It reads the references themselves and not their index, so that a
/// damaged index cannot hide a member.
/// </summary>
internal static class ErasureQueries
{
    private const int PositionsInScan = 20_000;

    /// <summary>The records that have one of the references, after one position and up to and including another.</summary>
    /// <param name="keys">As <see cref="References.KeyOf"/> gives them.</param>
    public static List<long> PositionsWith(this Database database, IReadOnlySet<string> keys, long after, long upTo)
    {
        var found = new List<long>();
        for (var start = after; start < upTo && keys.Count > 0; start += PositionsInScan)
        {
            var end = Math.Min(start + PositionsInScan, upTo);
            found.AddRange(database.Read(connection => Scan(connection, keys, start, end)));
        }

        return found;
    }

    /// <summary>The positions of the entries that record erasures, in order. The ledger has no index of them.</summary>
    public static List<long> ErasurePositions(this Database database, long after)
    {
        const string Sql = "SELECT DISTINCT entry FROM erasures WHERE entry > @after ORDER BY entry";
        return database.Read(connection => connection.Query<long>(Sql, new { after }).AsList());
    }

    private static List<long> Scan(DbConnection connection, IReadOnlySet<string> keys, long after, long upTo)
    {
        const string Sql = "SELECT position, reference FROM personal WHERE position > @after AND position <= @upTo";
        var found = new List<long>();
        using var reader = connection.ExecuteReader(Sql, new { after, upTo });
        while (reader.Read())
        {
            if (keys.Contains(References.KeyOf(reader.GetString(1))))
            {
                found.Add(reader.GetInt64(0));
            }
        }

        return found;
    }
}
