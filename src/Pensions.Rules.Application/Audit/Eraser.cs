namespace Pensions.Rules.Application.Audit;

/// <summary>
/// Removes personal data for good. The ledger keeps the ids and the reason, and the chain still verifies.
/// </summary>
internal sealed class Eraser(Database database)
{
    /// <summary>A setting that is made with the deletion, and cleared only when the store's files are clean.</summary>
    private const string UnfinishedMark = "erasure-unfinished";

    private const int MostInEntry = 1000;

    /// <summary>A reference no longer than this could be part of an ordinary word or number.</summary>
    private const int ShortReference = 5;

    public bool IsUnfinished() => database.Read(connection => connection.Setting(UnfinishedMark)) is not null;

    public ErasureReport Erase(EraseRequest request, Actor actor, CancellationToken cancellationToken)
    {
        var reason = LedgerText.Reason(request.Reason);
        var wanted = request.References.Select(reference => LedgerText.Line(reference, "The reference")).ToHashSet();
        if (wanted.Count == 0 && request.Ids.Count == 0)
        {
            throw PensionsException.Refused("Name at least one reference or record to erase.");
        }

        var byId = request.Ids.Select(id => RecordFinder.Require(database, id));
        var records = WithLinked([.. byId, .. wanted.SelectMany(RecordsOf)]);
        HashSet<string> references =
        [
            .. wanted,
            .. records.Select(record => record.Reference ?? "").Where(reference => reference != ""),
        ];
        if (references.Any(reference => Mentions(reason, reference)))
        {
            throw PensionsException.Refused(
                "The reason stays in the ledger for ever, so it must not contain the reference. Reword it."
            );
        }

        var batches = records.Select(record => RecordBody.Of(record).Batch).OfType<string>();
        var jobs = JobsToErase.Find(database, references, [.. batches]);
        if (records.Count == 0 && jobs.Holding.Count == 0 && !IsUnfinished())
        {
            return new ErasureReport([], JobsRemoved: 0, Complete: true);
        }

        cancellationToken.ThrowIfCancellationRequested();
        var mark = Guid.NewGuid().ToString("N");
        var erased = database.Write(transaction =>
        {
            var ids = RemovePersonalParts(transaction, records, actor, reason);
            jobs.All.ForEach(transaction.Connection.RemoveJob);
            transaction.Connection.Set(UnfinishedMark, mark);
            return ids;
        });
        return new ErasureReport(erased, jobs.All.Count, Scrub(mark));
    }

    /// <summary>A short reference counts only as a word of its own, so that 7 does not rule out "Article 17".</summary>
    private static bool Mentions(string reason, string reference)
    {
        for (var start = 0; start < reason.Length; start++)
        {
            if (!reason.AsSpan(start).StartsWith(reference, StringComparison.OrdinalIgnoreCase))
            {
                continue;
            }

            var before = reason.ElementAtOrDefault(start - 1);
            var after = reason.ElementAtOrDefault(start + reference.Length);
            var isWholeWord = !char.IsLetterOrDigit(before) && !char.IsLetterOrDigit(after);
            if (isWholeWord || reference.Length > ShortReference)
            {
                return true;
            }
        }

        return false;
    }

    private IEnumerable<Entry> RecordsOf(string reference) =>
        database.Search(
            new RecordFilter { Reference = ReferenceMatch.Whole(reference) },
            before: long.MaxValue,
            int.MaxValue
        );

    private List<RecordId> RemovePersonalParts(Transaction transaction, List<Entry> records, Actor actor, string reason)
    {
        // The links are followed again under the write lock, since one of the records may just have been recalculated.
        var left = WithLinked(records).FindAll(record => transaction.HasPersonalPart(record.Position));
        foreach (var group in left.Chunk(MostInEntry))
        {
            var erasure = transaction.Append(ErasureEntry.Write(actor, group, reason));
            transaction.Erase(Array.ConvertAll(group, record => record.Position), erasure.Position);
        }

        return left.ConvertAll(record => RecordId.Of(record));
    }

    /// <returns>Whether the store's files are now clean.</returns>
    private bool Scrub(string mark)
    {
        try
        {
            if (!database.Scrub())
            {
                return false;
            }

            database.Write(transaction => transaction.Connection.Unset(UnfinishedMark, mark));
            return true;
        }
        catch (PensionsException e) when (e.Failure == Failure.Unavailable)
        {
            return false;
        }
    }

    /// <summary>
    /// Adds every record that one of these recalculates, or that recalculates it, however indirectly.
    /// </summary>
    private List<Entry> WithLinked(List<Entry> records)
    {
        var links = RecalculationLink.All(database).ToList();
        var earlier = links.ToLookup(link => link.New, link => link.Old);
        var later = links.ToLookup(link => link.Old, link => link.New);

        var found = new SortedDictionary<long, Entry>();
        var waiting = new Queue<Entry>(records);
        while (waiting.TryDequeue(out var record))
        {
            if (!found.TryAdd(record.Position, record))
            {
                continue;
            }

            var linked = earlier[record.Position]
                .Concat(later[record.Position])
                .Where(position => !found.ContainsKey(position));
            foreach (var entry in linked.Select(database.EntryAt).OfType<Entry>())
            {
                waiting.Enqueue(entry);
            }
        }

        return [.. found.Values];
    }
}
