namespace Pensions.Rules.Application.Comparison;

/// <summary>
/// The records of some calculations that still stand for a member's answer: not trials, not erased, and not since
/// recalculated.
/// </summary>
internal sealed class LiveRecords(Database database, RecordReader reader, HashSet<string> calculations)
{
    private readonly HashSet<long> replaced = [.. RecalculationLink.All(database).Select(link => link.Old)];

    /// <summary>Works on each, in the order of the ledger. Records made meanwhile are left out.</summary>
    public IEnumerable<T> Select<T>(Func<StoredRecord, T> select, LongWork work)
    {
        var head = database.Read(LedgerQueries.Head).Position;
        foreach (var page in work.InOrder(database.Pages(head), page => WorkOn(page, select)))
        {
            foreach (var result in page.Results)
            {
                yield return result;
            }

            work.Reached(page.LastPosition, head);
        }
    }

    public IEnumerable<StoredRecord> Latest(int most)
    {
        var filter = new RecordFilter { Body = [new BodyField("calculation", [.. calculations])] };
        return database
            .Search(filter, before: long.MaxValue, int.MaxValue)
            .Where(IsLive)
            .Take(most)
            .Select(reader.Open);
    }

    private WorkedPage<T> WorkOn<T>(List<Entry> page, Func<StoredRecord, T> select) =>
        new(page[^1].Position, [.. page.Where(IsLive).Select(reader.Open).Select(select)]);

    private bool IsLive(Entry entry)
    {
        if (!entry.Subject.IsRecord || entry.ErasedBy is not null || replaced.Contains(entry.Position))
        {
            return false;
        }

        var body = reader.BodyOf(entry);
        return !body.IsTrial && calculations.Contains(body.Calculation);
    }

    private sealed record WorkedPage<T>(long LastPosition, List<T> Results);
}
