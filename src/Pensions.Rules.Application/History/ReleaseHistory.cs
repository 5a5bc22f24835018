using System.Collections.Concurrent;

namespace Pensions.Rules.Application.History;

/// <summary>Every change so far, from which the knowledge at any position can be had.</summary>
internal sealed class ReleaseHistory
{
    /// <summary>Each holds the state of every release, so a replay of the whole ledger must not keep them all.</summary>
    private const int MostRemembered = 64;

    private readonly List<StoredChange> changes = [];
    private readonly Dictionary<StoredChange, Release> imported = [];
    private readonly byte[] lastHash = [];

    /// <summary>With every change applied, so that a longer history need apply only its new ones.</summary>
    private readonly KnowledgeFold fold;

    /// <summary>By how many of the changes each has. Those never change, so a longer history shares it.</summary>
    private readonly ConcurrentDictionary<int, Knowledge> known = new();

    /// <param name="readContent">Gives a release's content by its digest.</param>
    /// <param name="earlier">What the entries follow. Its releases are not read and compiled again.</param>
    public ReleaseHistory(
        IEnumerable<ChainedEntry> entries,
        Func<string, string?> readContent,
        ReleaseHistory? earlier = null
    )
    {
        if (earlier is not null)
        {
            changes = [.. earlier.changes];
            imported = new Dictionary<StoredChange, Release>(earlier.imported);
            lastHash = earlier.lastHash;
            known = earlier.known;
            Remember(changes.Count, earlier.Now);
        }

        foreach (var (entry, previousHash) in entries)
        {
            if (!entry.Follows(previousHash))
            {
                throw Broken($"Ledger entry {entry.Position} does not match its hash");
            }

            Add(new StoredChange(entry), readContent);
            lastHash = entry.Hash;
        }

        if (changes.Count == 0)
        {
            throw Broken("The ledger has no releases");
        }

        fold = earlier is null ? new KnowledgeFold(ReleaseOf) : new KnowledgeFold(ReleaseOf, earlier.fold);
        Now = Apply(fold, changes.Skip(earlier?.changes.Count ?? 0));
        Store = StoreEntry.IdentityAfter(changes);
    }

    public Knowledge Now { get; }

    /// <summary>The store as it is called now, whatever it was called when an answer was recorded.</summary>
    public StoreIdentity Store { get; }

    /// <summary>In the ledger's order.</summary>
    public IReadOnlyList<StoredChange> Changes => changes;

    /// <summary>Whether its last change is the entry with this hash.</summary>
    public bool EndsWith(byte[] hash) => lastHash.AsSpan().SequenceEqual(hash);

    public Knowledge At(LedgerPosition position)
    {
        var count = CountUpTo(position);
        if (count == changes.Count)
        {
            return Now;
        }

        return known.TryGetValue(count, out var found) ? found : Remember(count, Fold(count));
    }

    /// <summary>What had been approved by a time, or by the end of a day. With neither, all that has been.</summary>
    /// <param name="clockTime">The time now. The ledger may be ahead of it.</param>
    public Knowledge KnownAt(DayOrTime? time, Instant clockTime)
    {
        if (time is null)
        {
            return Now;
        }

        var now = Instant.Max(clockTime, Now.At!.Value);
        if (time.Start > now)
        {
            throw PensionsException.Refused(
                $"Known at: {Show.Quoted(time.ToString())} is in the future. It is now {Display.Time(now)}."
            );
        }

        var last = changes.FindLast(change => change.At < time.End);
        return At(last?.Position ?? default);
    }

    private static PensionsException Broken(string what) =>
        PensionsException.Altered($"{what}, so the store cannot be trusted.");

    private void Add(StoredChange change, Func<string, string?> readContent)
    {
        changes.Add(change);
        if (change.Kind == ChangeKind.Import)
        {
            var header = change.Header;
            imported[change] = new Release(header, () => readContent(header.Sha256));
        }
    }

    private int CountUpTo(LedgerPosition position) =>
        changes.FindLastIndex(change => !change.Position.IsAfter(position)) + 1;

    private Knowledge Remember(int count, Knowledge knowledge)
    {
        if (known.Count >= MostRemembered)
        {
            known.Clear();
        }

        return known.GetOrAdd(count, knowledge);
    }

    private Knowledge Fold(int count) => Apply(new KnowledgeFold(ReleaseOf), changes.Take(count));

    private Knowledge Apply(KnowledgeFold target, IEnumerable<StoredChange> toApply)
    {
        try
        {
            foreach (var change in toApply)
            {
                target.Apply(change);
            }

            var firstImports = changes.TakeWhile(change => change.Kind == ChangeKind.Import);
            return target.ToKnowledge(firstImports.Select(ReleaseOf));
        }
        catch (KeyNotFoundException)
        {
            throw Broken("The ledger names a release that it never imported");
        }
    }

    private Release ReleaseOf(StoredChange import) => imported[import];
}
