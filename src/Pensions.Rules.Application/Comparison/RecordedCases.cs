namespace Pensions.Rules.Application.Comparison;

/// <summary>
/// The recorded cases of some calculations. Each comes once, however often it has been recalculated, and memory does
/// not grow with their number.
/// </summary>
internal sealed class RecordedCases(Database database, RecordReader reader, HashSet<string> calculations)
{
    /// <summary>Works on each, in the order of their first records. Cases begun meanwhile are left out.</summary>
    public IEnumerable<T> Select<T>(Func<CaseHistory, T> select, LongWork work)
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

    /// <summary>The same for the live records alone.</summary>
    public IEnumerable<T> SelectLive<T>(Func<StoredRecord, T> select, LongWork work)
        where T : class
    {
        return Select(SelectIfLive, work).OfType<T>();

        T? SelectIfLive(CaseHistory history) =>
            history.Status == RecordStatus.Live ? select(reader.Open(history.Last)) : null;
    }

    public IEnumerable<StoredRecord> LatestLive(int most)
    {
        var filter = new RecordFilter { Body = [new BodyField("calculation", [.. calculations])] };
        var pages = database.Search(filter, before: long.MaxValue, int.MaxValue).Chunk(LedgerQueries.PageSize);
        return pages.SelectMany(LiveIn).Take(most).Select(reader.Open);
    }

    private IEnumerable<Entry> LiveIn(Entry[] page)
    {
        var lives = new RecordLives(database, page);
        return page.Where(record => StatusOf(record, lives.Of(record)) == RecordStatus.Live);
    }

    private WorkedPage<T> WorkOn<T>(List<Entry> page, Func<CaseHistory, T> select) =>
        new(page[^1].Position, [.. HistoriesFrom(page.FindAll(StartsCase)).Select(select)]);

    private bool StartsCase(Entry entry) =>
        entry.Subject.Kind == Subject.Calculation && calculations.Contains(reader.BodyOf(entry).Calculation);

    /// <summary>All the cases go forward together, so that each generation costs one read.</summary>
    private CaseHistory[] HistoriesFrom(List<Entry> firsts)
    {
        var histories = firsts.Select(first => new CaseHistory([first], RecordStatus.Superseded)).ToArray();
        var unfinished = Enumerable.Range(0, histories.Length).ToList();
        while (unfinished.Count > 0)
        {
            var lives = new RecordLives(database, unfinished.Select(index => histories[index].Last));
            var awaited = new Dictionary<long, int>();
            foreach (var index in unfinished)
            {
                var history = histories[index];
                var life = lives.Of(history.Last);
                if (life.SupersededBy?.Position is { } successor)
                {
                    awaited[successor] = index;
                    history.Rivals.AddRange(life.AlsoSupersededBy ?? []);
                }
                else
                {
                    histories[index] = history with { Status = StatusOf(history.Last, life) };
                }
            }

            foreach (var successor in database.EntriesAt(awaited.Keys))
            {
                histories[awaited[successor.Position]].Records.Add(successor);
            }

            unfinished = [.. awaited.Values];
        }

        return histories;
    }

    private RecordStatus StatusOf(Entry record, RecordLife life) =>
        life.StatusOf(reader.BodyOf(record), isErased: record.ErasedBy is not null);

    private sealed record WorkedPage<T>(long LastPosition, List<T> Results);
}
