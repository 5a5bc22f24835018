using Pensions.Rules.Files;

namespace Pensions.Rules.Application.Audit;

/// <summary>Verifies an evidence pack, with no store. It is used once.</summary>
internal sealed class PackVerifier
{
    private readonly SourceFile file;
    private readonly IReadOnlyList<Checkpoint> checkpoints;
    private readonly long head;
    private readonly ChainWalk walk;
    private readonly PackOrigin origin = new();

    /// <summary>The content of each release in the pack, by its digest.</summary>
    private readonly Dictionary<string, string> releases = [];

    private readonly List<ChainedEntry> changes = [];

    /// <summary>The erased records that no erasure has named so far, with their positions.</summary>
    private readonly Dictionary<RecordId, long> unexplained = [];

    public PackVerifier(SourceFile file, IReadOnlyList<Checkpoint> checkpoints)
    {
        this.file = file;
        this.checkpoints = checkpoints;
        var declared = PackFormat.ReadHead(file);
        head = declared.Position.Value;
        walk = new ChainWalk([declared, .. checkpoints], releases.GetValueOrDefault, mayLackReleases: true);
    }

    public VerifyReport Verify(LongWork work)
    {
        var flaw = FlawInLines(work) ?? FlawInWhole();

        // The pack's own head proves nothing to its reader, and so is not counted.
        var report = walk.Report(flaw, []) with { Checkpoints = checkpoints.Count };
        var named = report.Ok ? origin.NameIn(report, checkpoints) : NameInFailure(report, work);
        return named.WithStoreWarnings(checkpoints);
    }

    /// <summary>The pack's changes and releases, once it has verified.</summary>
    public ReleaseHistory History() => new(changes, releases.GetValueOrDefault);

    /// <summary>A pack that fails only against a checkpoint can still say whose it is, once it has been read to its end.</summary>
    private VerifyReport NameInFailure(VerifyReport failed, LongWork work)
    {
        if (walk.Unmet is not { } unmet || !checkpoints.Contains(unmet))
        {
            return failed;
        }

        var alone = new PackVerifier(file, []).Verify(work.Unreported());
        var report = walk.BlameOtherStore(failed, alone.Store ?? alone.UnprovedStore);
        return report with { Store = alone.Store, UnprovedStore = alone.UnprovedStore };
    }

    private Flaw? FlawInLines(LongWork work)
    {
        try
        {
            foreach (var line in PackFormat.ReadLines(file))
            {
                if (Follow(line) is { } flaw)
                {
                    return flaw;
                }

                work.Reached(walk.Position, head);
            }

            return null;
        }
        catch (Exception e) when (StoredJson.IsMalformed(e))
        {
            return walk.AtNext($"It cannot be read. {e.Message}");
        }
    }

    private Flaw? FlawInWhole()
    {
        if (walk.Position > head)
        {
            return Flaw.At(head + 1, "It lies beyond the end that the pack declares.");
        }

        if (releases.Keys.Except(walk.Digests).Any())
        {
            return Flaw.Anywhere("A release in the pack has been altered: no entry imported its content.");
        }

        if (unexplained.Count > 0)
        {
            var first = unexplained.MinBy(record => record.Value);
            return Flaw.At(
                first.Value,
                first.Key,
                "Its personal part is missing, and no erasure in the pack names it."
            );
        }

        return null;
    }

    private Flaw? Follow(PackLine line)
    {
        if (line.Release is { } content)
        {
            releases[JsonText.Sha256(content)] = content;
            return null;
        }

        if (line.Digests is { } digests)
        {
            return digests.Select(walk.Follow).FirstOrDefault(flaw => flaw is not null);
        }

        return Follow(line.Entry!);
    }

    private Flaw? Follow(Entry entry)
    {
        var previousHash = walk.Hash;
        if (walk.Follow(entry) is { } flaw)
        {
            return flaw;
        }

        origin.Add(entry);
        if (entry.Subject.IsGovernance)
        {
            changes.Add(new ChainedEntry(entry, previousHash));
        }

        if (entry.ErasedBy is not null)
        {
            unexplained[RecordId.Of(entry)] = entry.Position;
        }

        foreach (var id in ErasureEntry.RecordsIn(entry))
        {
            unexplained.Remove(id);
        }

        return entry.Subject.IsRecord ? MissingRelease(entry) : null;
    }

    /// <summary>An example's made-up factors were never imported, and so need not be there.</summary>
    private Flaw? MissingRelease(Entry record)
    {
        foreach (var used in RecordBody.Of(record).Releases)
        {
            if (walk.Digests.Contains(used.Sha256) && !releases.ContainsKey(used.Sha256))
            {
                return Flaw.At(
                    record.Position,
                    RecordId.Of(record),
                    $"It used release {used.Id}, which is missing from the pack or has been altered."
                );
            }
        }

        return null;
    }
}
