using Pensions.Rules.Application.Records;

namespace Pensions.Rules.Application.Comparing;

/// <summary>The records that still stand for a member's answer: not trials, not erased, and not since recalculated.</summary>
internal sealed class LiveRecords(Database database, RecordReader reader, HashSet<string> calculations)
{
    private readonly HashSet<long> replaced =
    [
        .. database
            .Recalculations()
            .Select(entry => RecordId.PositionIn(RecordBody.Of(entry).Recalculates ?? ""))
            .OfType<long>(),
    ];

    /// <summary>Works on each, in the order of the ledger. Records made meanwhile are left out.</summary>
    public IEnumerable<T> Select<T>(Func<StoredRecord, T> work, Progress progress)
    {
        var head = database.Read(LedgerQueries.Head).Position;
        foreach (
            var (last, results) in progress.InOrder(database.Pages(head), page =>
                (page[^1].Position, page.Where(IsLive).Select(reader.Open).Select(work).ToList())
            )
        )
        {
            foreach (var result in results)
                yield return result;
            progress.Reached(last, head);
        }
    }

    public IEnumerable<StoredRecord> Latest(int most) =>
        database
            .Search(new RecordFilter { Body = [new("calculation", [.. calculations])] }, long.MaxValue, int.MaxValue)
            .Where(IsLive)
            .Take(most)
            .Select(reader.Open);

    private bool IsLive(Entry entry) =>
        entry is { Subject.IsRecord: true, ErasedBy: null }
        && !replaced.Contains(entry.Position)
        && reader.BodyOf(entry) is { Trial: [] } body
        && calculations.Contains(body.Calculation);
}
