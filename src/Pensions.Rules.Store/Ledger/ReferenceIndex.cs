namespace Pensions.Rules.Store.Ledger;

/// <summary>
/// Finds records by reference, through <c>personal_references</c>. That index is ordered first by stretch of the
/// ledger, so a batch of shuffled references writes to only a few of its pages, and a search looks once in each
/// stretch. SQL can fold the case of ASCII alone, so all other references share one key, and are compared here.
/// </summary>
internal static class ReferenceIndex
{
    /// <summary>The index has this number in its definition.</summary>
    private const int StretchLength = 16_384;

    private const int StretchesInRead = 64;

    /// <summary>Every record of a stretch may share a prefix, so fewer are read at once.</summary>
    private const int StretchesInPrefixRead = 2;

    /// <summary>What references that are not ASCII are filed under. No other key has a space.</summary>
    private const string SharedKey = " ";

    /// <summary>It sorts after every character that a key can have.</summary>
    private const char AfterAscii = '\u007f';

    /// <param name="range">It must end within the ledger.</param>
    public static IEnumerable<long> Find(Database database, ReferenceMatch match, PositionRange range)
    {
        var stretches = match.IsPrefix ? StretchesInPrefixRead : StretchesInRead;
        var left = range;
        while (!left.IsEmpty)
        {
            var part = left.Leading(stretches * StretchLength);
            var candidates = database.Read(connection => ReadCandidates(database, connection, match, part));
            var matching = candidates.Where(candidate => match.Matches(candidate.Reference));
            foreach (var position in part.Among(matching.Select(candidate => candidate.Position)))
            {
                yield return position;
            }

            left = left.Past(part);
        }
    }

    private static List<Candidate> ReadCandidates(
        Database database,
        DbConnection connection,
        ReferenceMatch match,
        PositionRange part
    )
    {
        var key = database.ReferenceKeySql;
        var select = $"SELECT position, reference FROM personal WHERE {InStretchesOf(database, part)}";
        var sql = match.IsPrefix
            ? $"{select} AND {key} >= @Key AND {key} < @end UNION {select} AND {key} = '{SharedKey}'"
            : $"{select} AND {key} IN (@Key, '{SharedKey}')";

        var candidates = new List<Candidate>();
        using var reader = connection.ExecuteReader(sql, new { match.Key, end = match.Key + AfterAscii });
        while (reader.Read())
        {
            candidates.Add(new Candidate(reader.GetInt64(0), reader.GetString(1)));
        }

        return candidates;
    }

    private static string InStretchesOf(Database database, PositionRange part)
    {
        if (database.IsBehind)
        {
            return $"position BETWEEN {part.First.Digits()} AND {part.Last.Digits()}";
        }

        var stretches = new List<long>();
        for (var stretch = part.First / StretchLength; stretch <= part.Last / StretchLength; stretch++)
        {
            stretches.Add(stretch);
        }

        return $"position / {StretchLength} IN ({LedgerQueries.ListOf(stretches)})";
    }

    private readonly record struct Candidate(long Position, string Reference);
}
