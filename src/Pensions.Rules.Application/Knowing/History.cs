using System.Collections.Concurrent;

namespace Pensions.Rules.Application.Knowing;

/// <summary>Every change of knowledge so far, from which the knowledge at any position can be had.</summary>
internal sealed class History
{
    private readonly List<Change> changes = [];
    private readonly Dictionary<(string Id, string Sha256), Release> releases = [];
    private readonly ConcurrentDictionary<long, Knowledge> known = new();
    private readonly byte[] lastHash = [];

    /// <param name="content">Gives a release's content by its digest.</param>
    /// <param name="earlier">Its releases are kept, so that they are not read and compiled again.</param>
    public History(IEnumerable<ChainedEntry> entries, Func<string, string?> content, History? earlier = null)
    {
        foreach (var (entry, previous) in entries)
        {
            if (!entry.Follows(previous))
                throw Broken($"Ledger entry {entry.Position} does not match its hash");
            var change = Change.Of(entry);
            changes.Add(change);
            lastHash = entry.Hash;
            if (change.Kind == Change.Import && change.Header is var header)
                releases[(header.Id, header.Sha256)] = earlier?.releases.GetValueOrDefault((header.Id, header.Sha256))
                    ?? new Release(header, () => content(header.Sha256));
        }

        Now = changes.Count == 0 ? throw Broken("The ledger has no releases") : At(changes[^1].Position);
    }

    public Knowledge Now { get; }

    public bool IsAt(byte[] hash) => lastHash.AsSpan().SequenceEqual(hash);

    public Knowledge At(long position) =>
        known.TryGetValue(position, out var found) ? found : known.GetOrAdd(position, Fold(position));

    /// <summary>What had been approved by a time that someone typed. A date alone means the end of that day. With no offset, it is UTC.</summary>
    public Knowledge At(string? typed, TimeProvider clock)
    {
        if (typed is null)
            return Now;
        var now = LedgerTime.Of(clock.GetUtcNow()) is var clockTime && clockTime.IsAfter(Now.At!) ? clockTime : Now.At!;
        var (from, until) = TypedTime.Span(typed, "Known at");
        if (from.IsAfter(now))
            throw PensionsException.Refused(
                $"Known at: {Show.Quoted(typed)} is in the future. It is now {LedgerTime.Words(now)}."
            );
        return At(changes.FindLast(change => until.IsAfter(change.At))?.Position ?? 0);
    }

    private static PensionsException Broken(string what) =>
        PensionsException.Fault(
            $"{what}, so the store cannot be trusted. Run 'pensions audit verify', and restore the store from a backup."
        );

    private Knowledge Fold(long position)
    {
        Release ReleaseOf(Change import) => releases[(import.Body.Text("id")!, import.Body.Text("sha256")!)];
        try
        {
            return new Knowledge(
                changes.TakeWhile(change => change.Position <= position),
                ReleaseOf,
                changes.TakeWhile(change => change.Kind == Change.Import).Select(ReleaseOf)
            );
        }
        catch (KeyNotFoundException)
        {
            throw Broken("The ledger names a release that it never imported");
        }
    }
}
