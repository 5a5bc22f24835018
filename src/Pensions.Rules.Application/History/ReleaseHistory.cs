using System.Collections.Concurrent;

namespace Pensions.Rules.Application.History;

/// <summary>Every change so far, from which the knowledge at any position can be had.</summary>
internal sealed class ReleaseHistory
{
    private readonly List<StoredChange> changes = [];
    private readonly Dictionary<ReleaseDigest, Release> releases = [];
    private readonly ConcurrentDictionary<long, Knowledge> known = new();
    private readonly byte[] lastHash = [];

    /// <param name="readContent">Gives a release's content by its digest.</param>
    /// <param name="earlier">Its releases are kept, so that they are not read and compiled again.</param>
    public ReleaseHistory(
        IEnumerable<ChainedEntry> entries,
        Func<string, string?> readContent,
        ReleaseHistory? earlier = null
    )
    {
        foreach (var (entry, previousHash) in entries)
        {
            if (!entry.Follows(previousHash))
            {
                throw Broken($"Ledger entry {entry.Position} does not match its hash");
            }

            var change = new StoredChange(entry);
            changes.Add(change);
            lastHash = entry.Hash;
            if (change.Kind == ChangeKind.Import)
            {
                var header = change.Header;
                var digest = new ReleaseDigest(header.Id, header.Sha256);
                releases[digest] = earlier?.releases.GetValueOrDefault(digest)
                    ?? new Release(header, () => readContent(header.Sha256));
            }
        }

        if (changes.Count == 0)
        {
            throw Broken("The ledger has no releases");
        }

        Now = At(changes[^1].Position);
    }

    public Knowledge Now { get; }

    /// <summary>Whether its last change is the entry with this hash.</summary>
    public bool EndsWith(byte[] hash) => lastHash.AsSpan().SequenceEqual(hash);

    public Knowledge At(LedgerPosition position) =>
        known.TryGetValue(position.Value, out var found) ? found : known.GetOrAdd(position.Value, Fold(position));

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

    private Knowledge Fold(LedgerPosition position)
    {
        try
        {
            var fold = new KnowledgeFold(ReleaseOf);
            foreach (var change in changes.TakeWhile(change => !change.Position.IsAfter(position)))
            {
                fold.Apply(change);
            }

            var firstImports = changes.TakeWhile(change => change.Kind == ChangeKind.Import);
            return fold.ToKnowledge(firstImports.Select(ReleaseOf));
        }
        catch (KeyNotFoundException)
        {
            throw Broken("The ledger names a release that it never imported");
        }
    }

    private Release ReleaseOf(StoredChange import) => releases[new ReleaseDigest(import.Id, import.Sha256)];
}
