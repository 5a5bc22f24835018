namespace Pensions.Rules.Application.Auditing;

/// <summary>The first thing that is wrong.</summary>
/// <param name="Position">The entry at fault, where there is one.</param>
internal sealed record Flaw(long? Position, string? Id, string Problem);

internal sealed record VerifyReport(
    bool Ok,
    long Entries,
    long Records,
    long Erased,
    long Releases,
    Checkpoint? Head,
    int Checkpoints,
    Flaw? FirstBad,
    List<string> Warnings
);

/// <summary>Follows a chain from its start, in a store or in an evidence pack. It keeps nothing but counts and the last link.</summary>
/// <param name="content">Gives a release's content by its digest.</param>
/// <param name="mayLackReleases">A pack holds only the releases that its records need.</param>
internal sealed class ChainWalk(
    IReadOnlyList<Checkpoint> checkpoints,
    Func<string, string?> content,
    bool mayLackReleases
)
{
    private string at = "";
    private long records,
        erased,
        releases;

    public long Position { get; private set; }

    public byte[] Hash { get; private set; } = Chain.Start;

    /// <summary>Those of the releases imported so far.</summary>
    public HashSet<string> Digests { get; } = [];

    public Flaw? Follow(Entry entry)
    {
        var problem =
            entry.Position != Position + 1 ? "It is missing."
            : !entry.Follows(Hash) ? "It does not match its hash: it has been altered, or an entry before it has."
            : at.IsAfter(entry.At) ? "Its time is before that of the entry before it."
            : entry.Subject.IsRecord ? RecordProblem(entry)
            : entry.Content is not null || entry.ErasedBy is not null
                ? "It is not a record, but has a personal part or an erasure."
            : entry.Subject.Kind == Change.Import ? ReleaseProblem(Change.Of(entry).Header)
            : null;
        at = entry.At;
        return problem is null
            ? Advance(entry.Hash)
            : new Flaw(
                Position + 1,
                entry.Subject.IsRecord && entry.Position == Position + 1 ? entry.Id : null,
                problem
            );
    }

    /// <summary>Passes over an entry of which only the digest is given.</summary>
    public Flaw? Follow(byte[] digest) => Advance(Chain.Link(Hash, digest));

    public VerifyReport Report(Flaw? flaw, List<string> warnings)
    {
        flaw ??=
            Position == 0 ? new Flaw(1, null, "The ledger is empty.")
            : checkpoints.FirstOrDefault(checkpoint => checkpoint.Position > Position) is { } beyond
                ? new Flaw(
                    Position + 1,
                    null,
                    $"It is missing: the ledger ends at entry {Position}, but the checkpoint or receipt is for entry {beyond.Position}. The ledger has been cut short."
                )
            : null;
        return new VerifyReport(
            flaw is null,
            Position,
            records,
            erased,
            releases,
            flaw is null ? new Checkpoint(Position, Convert.ToHexStringLower(Hash), at) : null,
            checkpoints.Count,
            flaw,
            warnings
        );
    }

    private Flaw? Advance(byte[] next)
    {
        (Hash, Position) = (next, Position + 1);
        foreach (var checkpoint in checkpoints)
        {
            if (checkpoint.Position == Position && checkpoint.Hash != Convert.ToHexStringLower(Hash))
                return new Flaw(
                    Position,
                    null,
                    "Its hash is not that of the checkpoint or receipt. The ledger has been rewritten at or before this entry, or is another store's."
                );
        }

        return null;
    }

    private string? RecordProblem(Entry entry)
    {
        records++;
        if (entry.ErasedBy is not null)
        {
            erased++;
            return entry.Content is null ? null : "It was erased, but its personal part is there.";
        }

        return entry.Content is null ? "Its personal part is missing, and no erasure is on record."
            : !entry.IsSealed() ? "Its personal part has been altered."
            : entry.Reference != Records.StoredRecord.ReferenceIn(entry.Content)
                ? "The reference under which it is filed has been altered."
            : null;
    }

    private string? ReleaseProblem(ReleaseHeader header)
    {
        Digests.Add(header.Sha256);
        if (content(header.Sha256) is not { } text)
            return mayLackReleases
                ? null
                : $"It imported release {header.Id} ({header.Name}), whose content is missing.";
        releases++;
        return JsonText.Sha256(text) == header.Sha256
            ? null
            : $"It imported release {header.Id} ({header.Name}), whose stored content does not match its digest.";
    }
}
