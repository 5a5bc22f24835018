namespace Pensions.Rules.Application.Audit;

/// <summary>The positions of a recalculation, and of the record that it works again.</summary>
internal readonly record struct RecalculationLink(long Old, long New)
{
    public static IEnumerable<RecalculationLink> All(Database database)
    {
        foreach (var entry in database.Recalculations())
        {
            if (RecordBody.Of(entry).Recalculates?.Position is { } old)
            {
                yield return new RecalculationLink(old, entry.Position);
            }
        }
    }
}
