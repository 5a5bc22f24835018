namespace Pensions.Rules.Application.Auditing;

/// <summary>Checks that a store's record is whole. It trusts nothing in the store, and streams in flat memory.</summary>
internal sealed class Verifier(Database database)
{
    /// <summary>The erasure last looked at. Erased records mostly come in runs.</summary>
    private (long Position, HashSet<string> Ids) erasure = (0, []);

    public VerifyReport Verify(IReadOnlyList<Checkpoint> checkpoints, Progress progress)
    {
        var (walk, warnings) = (
            new ChainWalk(checkpoints, database.ReleaseContent, mayLackReleases: false),
            new List<string>()
        );
        Flaw? flaw;
        try
        {
            // These are read before the head, so that what others write meanwhile cannot look like a stray.
            var stored = database.ReleaseDigests();
            flaw = Walk(walk, database.Read(LedgerQueries.Head).Position, progress)
                ?? stored
                    .Except(walk.Digests)
                    .Select(digest => new Flaw(
                        null,
                        null,
                        $"The store holds a release, {Show.Quoted(digest)}, that no entry imported."
                    ))
                    .FirstOrDefault()
                ?? database
                    .Strays()
                    .Select(stray => new Flaw(
                        stray.Position,
                        null,
                        $"It is missing, though the table '{stray.Table}' refers to it. The ledger may have been cut short."
                    ))
                    .FirstOrDefault()
                ?? (
                    database.Damage() is { } damage
                        ? new Flaw(null, null, $"The database file is damaged: {Show.OneLine(damage)}")
                        : null
                );
            if (database.GuardsInForce() < Schema.Guards)
                warnings.Add(
                    "Some of the triggers that refuse changes to the record have been dropped or switched off."
                );
            if (Eraser.IsUnfinished(database))
                warnings.Add(
                    "An erasure is incomplete: its data may still be in the database's files. Run the erasure again."
                );
        }
        catch (Exception e)
            when (e
                    is PensionsException { Failure: Failure.Fault }
                        or JsonException
                        or InvalidOperationException
                        or InvalidCastException
            )
        {
            flaw = new Flaw(walk.Position + 1, null, $"It cannot be read. {e.Message}");
        }

        return walk.Report(flaw, warnings);
    }

    private Flaw? Walk(ChainWalk walk, long head, Progress progress)
    {
        foreach (var page in (progress with { Threads = 1 }).InOrder(database.Pages(head), page => page))
        {
            foreach (var entry in page)
            {
                if ((walk.Follow(entry) ?? ErasureFlaw(entry)) is { } flaw)
                    return flaw;
            }

            progress.Reached(walk.Position, head);
        }

        return null;
    }

    /// <summary>A record and the entry that erased it must each point at the other.</summary>
    private Flaw? ErasureFlaw(Entry entry)
    {
        if (entry.Subject.Kind == Subject.Erasure)
        {
            return
                Eraser
                    .IdsIn(entry)
                    .FirstOrDefault(id => database.EntryAt(RecordId.PositionIn(id) ?? 0)?.ErasedBy != entry.Position)
                    is { } back
                ? new Flaw(
                    RecordId.PositionIn(back),
                    back,
                    $"Entry {entry.Position} erased it, but its personal part has been put back."
                )
                : null;
        }

        if (entry.ErasedBy is not { } position)
            return null;
        if (erasure.Position != position)
            erasure = (
                position,
                database.EntryAt(position) is { Subject.Kind: Subject.Erasure } found ? [.. Eraser.IdsIn(found)] : []
            );
        return erasure.Ids.Contains(entry.Id)
            ? null
            : new Flaw(
                entry.Position,
                entry.Id,
                "Its personal part is missing, and no erasure in the ledger names it."
            );
    }
}
