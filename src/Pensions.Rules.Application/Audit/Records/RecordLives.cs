namespace Pensions.Rules.Application.Audit;

/// <summary>What has become of some records, read from the ledger for them all at once.</summary>
internal sealed class RecordLives
{
    private readonly Database database;
    private readonly ILookup<long, Succession> successors;
    private readonly ILookup<long, Succession> voidings;

    public RecordLives(Database database, IEnumerable<Entry> records)
        : this(database, records.Select(record => record.Position).ToList()) { }

    private RecordLives(Database database, List<long> positions)
    {
        this.database = database;
        successors = database.Successors(positions).ToLookup(succession => succession.Record);
        voidings = database.Voidings(positions).ToLookup(succession => succession.Record);
    }

    /// <summary>One record's life, with any rivals that it has.</summary>
    public static RecordLife Read(Database database, Entry record)
    {
        var life = At(database, record.Position);
        return life.HasEnded ? life : life with { Rivals = RivalsOf(database, record) };
    }

    /// <summary>The record that this one replaces, the one that that replaces, and so on.</summary>
    public static IEnumerable<Entry> Predecessors(Database database, Entry record)
    {
        var later = record;
        while (RecordBody.Of(later).Recalculates?.Position is { } position && position < later.Position)
        {
            later = database.EntryAt(position) ?? throw StoredRecord.Altered(later);
            yield return later;
        }
    }

    /// <summary>The last record of the line that starts here, which may be this one.</summary>
    public static RecordId LatestOf(Database database, RecordId id)
    {
        var latest = id;
        while (At(database, latest.Position!.Value).SupersededBy is { } next)
        {
            latest = next;
        }

        return latest;
    }

    public RecordLife Of(Entry record) => Of(record.Position);

    private static RecordLife At(Database database, long position) =>
        new RecordLives(database, new List<long> { position }).Of(position);

    private static List<RecordId> RivalsOf(Database database, Entry record)
    {
        var all = Predecessors(database, record).SelectMany(earlier => At(database, earlier.Position).Successors);
        var latest = all.Select(successor => LatestOf(database, successor)).Distinct();
        return [.. latest.Where(id => id != RecordId.Of(record))];
    }

    private RecordLife Of(long position)
    {
        if (!successors.Contains(position) && !voidings.Contains(position))
        {
            return RecordLife.Untouched;
        }

        var ids = successors[position].Select(succession => new RecordId(succession.Id)).ToList();
        var voiding = voidings[position].Select(succession => database.EntryAt(succession.Position)).FirstOrDefault();
        return new RecordLife(ThoseThatCount(ids), voiding is null ? null : VoidEntry.Read(voiding));
    }

    /// <summary>
    /// Of several successors, those that were made void no longer count. A lone one does, since setting an answer aside
    /// must not bring back the one that it corrected.
    /// </summary>
    private List<RecordId> ThoseThatCount(List<RecordId> ids)
    {
        if (ids.Count <= 1)
        {
            return ids;
        }

        var standing = ids.FindAll(id => At(database, LatestOf(database, id).Position!.Value).Voided is null);
        return standing.Count > 0 ? standing : [ids[0]];
    }
}
