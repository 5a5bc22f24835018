namespace Pensions.Rules.Application.Audit;

/// <summary>
/// Works out which store a pack is from. An entry that is left out still links the chain, and may be the one that made
/// the store a test copy. So the entries that are shown prove a store only where no such gap comes before one of them.
/// </summary>
internal sealed class PackOrigin
{
    /// <summary>The first entry and each naming, which are all that an identity is made from.</summary>
    private readonly List<StoredChange> changes = [];

    private long lastShown;

    /// <summary>The last entry that is left out before one that is shown.</summary>
    private long lastGap;

    /// <summary>The store that the entries name. Null if the pack leaves out the first, from which an id comes.</summary>
    private StoreIdentity? Named => changes is [{ Position.Value: 1 }, ..] ? StoreEntry.IdentityAfter(changes) : null;

    /// <summary>Takes each entry that the pack shows, once it has been found sound.</summary>
    public void Add(Entry entry)
    {
        if (entry.Position > lastShown + 1)
        {
            lastGap = entry.Position - 1;
        }

        lastShown = entry.Position;
        if (entry.Position == 1 || ChangeKinds.Of(entry.Subject) == ChangeKind.Store)
        {
            changes.Add(new StoredChange(entry));
        }
    }

    /// <param name="whole">The report of a pack that has verified.</param>
    /// <param name="checkpoints">Those that it agrees with.</param>
    public VerifyReport NameIn(VerifyReport whole, IReadOnlyList<Checkpoint> checkpoints)
    {
        if (Named is not { } named)
        {
            return whole;
        }

        // A naming repeats the store's id, so it vouches for what came before it, as a checkpoint does.
        var vouchers = checkpoints.Where(checkpoint => checkpoint.Store?.Id == named.Id);
        var vouchedUpTo = vouchers
            .Select(checkpoint => checkpoint.Position.Value)
            .Append(changes[^1].Position.Value)
            .Max();

        // Nothing that is left out can make a test copy anything else.
        var isProved = named.TestCopy == true || lastGap <= vouchedUpTo;
        return isProved ? whole.From(named) : whole with { UnprovedStore = named };
    }
}
