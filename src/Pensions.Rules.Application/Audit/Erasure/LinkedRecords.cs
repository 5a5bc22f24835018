namespace Pensions.Rules.Application.Audit;

/// <summary>
/// Some records, with all that recalculation links to them, and whose each one is. A record belongs to the reference
/// that its successors end with. One that is void, or has no reference, corrects nothing: it is a copy of the case that
/// it came from, and belongs to that member as well.
/// </summary>
internal sealed class LinkedRecords
{
    private readonly SortedDictionary<long, Entry> records = [];
    private readonly Dictionary<long, long> predecessors = [];
    private readonly HashSet<long> voided;

    /// <summary>The keys of the references to which each record belongs. With two successors, there can be two.</summary>
    private readonly Dictionary<long, HashSet<string>> owners = [];

    /// <summary>The first record of each record's case.</summary>
    private readonly Dictionary<long, long> origins = [];

    private readonly ILookup<long, long> byOrigin;

    public LinkedRecords(Database database, HashSet<long> positions)
    {
        Gather(database, positions);
        voided = [.. database.Voidings([.. records.Keys]).Select(voiding => voiding.Record)];
        PassCorrectionsBack();
        PassOwnersOn();
        byOrigin = origins.ToLookup(origin => origin.Value, origin => origin.Key);
    }

    public IEnumerable<long> BelongingTo(IReadOnlySet<string> keys) =>
        records.Keys.Where(position => owners[position].Any(keys.Contains));

    /// <summary>The record, and those linked to it that are not another member's alone.</summary>
    public IEnumerable<long> SharingOwnerWith(long record)
    {
        var own = owners[record];
        return byOrigin[origins[record]]
            .Where(other => own.Count == 0 || owners[other].Count == 0 || own.Overlaps(owners[other]));
    }

    /// <summary>In the ledger's order, without their content.</summary>
    public List<Entry> NotErased(IEnumerable<long> positions) =>
        [.. positions.Order().Select(position => records[position]).Where(record => record.Reference is not null)];

    private void Gather(Database database, HashSet<long> positions)
    {
        var waiting = positions;
        while (waiting.Count > 0)
        {
            var linked = database.Successors(waiting).Select(successor => successor.Position).ToList();
            foreach (var entry in database.EntriesAt(waiting))
            {
                records[entry.Position] = entry with { Content = null };
                if (RecordBody.Of(entry).Recalculates?.Position is { } earlier && earlier < entry.Position)
                {
                    predecessors[entry.Position] = earlier;
                    linked.Add(earlier);
                }
            }

            waiting = [.. linked.Where(position => !records.ContainsKey(position))];
        }
    }

    /// <summary>A successor always comes later, so each record has heard from all of its own before its turn.</summary>
    private void PassCorrectionsBack()
    {
        foreach (var position in records.Keys)
        {
            owners[position] = [];
        }

        foreach (var (position, record) in records.Reverse())
        {
            var key = References.KeyOf(record.Reference ?? "");
            if (owners[position].Count == 0 && key != "")
            {
                owners[position].Add(key);
            }

            if (!voided.Contains(position) && PredecessorOf(position) is { } earlier)
            {
                owners[earlier].UnionWith(owners[position]);
            }
        }
    }

    private void PassOwnersOn()
    {
        foreach (var position in records.Keys)
        {
            if (PredecessorOf(position) is not { } earlier)
            {
                origins[position] = position;
                continue;
            }

            origins[position] = origins[earlier];
            if (voided.Contains(position) || owners[position].Count == 0)
            {
                owners[position].UnionWith(owners[earlier]);
            }
        }
    }

    private long? PredecessorOf(long position) =>
        predecessors.TryGetValue(position, out var earlier) && records.ContainsKey(earlier) ? earlier : null;
}
