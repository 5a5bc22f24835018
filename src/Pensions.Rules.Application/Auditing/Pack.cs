using Pensions.Rules.Application.Records;
using Pensions.Rules.Files;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application.Auditing;

/// <summary>Verifies and replays an evidence pack, with no store.</summary>
internal sealed class Pack(SourceFile file)
{
    private const int LongestLine = 64 * 1024 * 1024;

    private readonly Dictionary<string, string> releases = [];
    private readonly List<ChainedEntry> changes = [];

    public VerifyReport Verify(IReadOnlyList<Checkpoint> checkpoints, Progress progress)
    {
        var head = Head();
        var walk = new ChainWalk([head, .. checkpoints], releases.GetValueOrDefault, mayLackReleases: true);
        var unexplained = new Dictionary<string, long>();
        Flaw? flaw = null;
        try
        {
            changes.Clear();
            foreach (var line in Lines().Skip(1))
            {
                if (line.Text("release") is { } content)
                    releases[JsonText.Sha256(content)] = content;
                else
                    flaw = line.Field("digests") is null
                        ? Follow(walk, EntryIn(line), unexplained)
                        : line.Texts("digests")
                            .Select(digest => walk.Follow(Convert.FromHexString(digest)))
                            .FirstOrDefault(found => found is not null);
                if (flaw is not null)
                    break;
                progress.Reached(walk.Position, head.Position);
            }
        }
        catch (Exception e)
            when (e is JsonException or FormatException or InvalidOperationException or KeyNotFoundException)
        {
            flaw = new Flaw(walk.Position + 1, null, $"It cannot be read. {e.Message}");
        }

        flaw ??=
            walk.Position > head.Position
                ? new Flaw(head.Position + 1, null, "It lies beyond the end that the pack declares.")
            : releases.Keys.Except(walk.Digests).Any()
                ? new Flaw(null, null, "A release in the pack has been altered: no entry imported its content.")
            : unexplained
                .Select(record => new Flaw(
                    record.Value,
                    record.Key,
                    "Its personal part is missing, and no erasure in the pack names it."
                ))
                .FirstOrDefault();
        return walk.Report(flaw, []) with { Checkpoints = checkpoints.Count };
    }

    /// <summary>A pack that does not verify is not replayed.</summary>
    public ReplayReport Replay(Progress progress)
    {
        var report = Verify([], Progress.None);
        if (report.FirstBad is { } flaw)
            throw PensionsException.Fault(
                $"{file.Path} does not verify, so it was not replayed. {(flaw.Position is { } position ? $"Entry {position}: " : "")}{flaw.Problem}"
            );
        var entries = Lines().Skip(1).Where(line => line.Field("position") is not null).Select(EntryIn);
        return Replayer.Replay(
            new History(changes, releases.GetValueOrDefault),
            entries.Chunk(LedgerQueries.PageSize).Select(page => page.ToList()),
            report.Entries,
            progress
        );
    }

    private static Entry EntryIn(JsonElement line)
    {
        string Text(string name) => line.GetProperty(name).GetString() ?? throw new JsonException($"'{name}' is null.");
        var content = line.Text("content") is { } text ? Encoding.UTF8.GetBytes(text) : null;
        return new Entry(
            line.GetProperty("position").GetInt64(),
            new Subject(Text("kind"), Text("actor"), Text("body")),
            Text("at"),
            line.Text("seal") is { } seal ? Convert.FromHexString(seal) : null,
            Convert.FromHexString(Text("hash")),
            content is null ? null : StoredRecord.ReferenceIn(content),
            content,
            line.Field("erasedBy")?.GetInt64()
        );
    }

    private Flaw? Follow(ChainWalk walk, Entry entry, Dictionary<string, long> unexplained)
    {
        var previous = walk.Hash;
        if (walk.Follow(entry) is { } flaw)
            return flaw;
        if (entry.Subject.IsGovernance)
            changes.Add(new(entry, previous));
        if (entry.ErasedBy is not null)
            unexplained[entry.Id] = entry.Position;
        foreach (var id in entry.Subject.Kind == Subject.Erasure ? Eraser.IdsIn(entry) : [])
            unexplained.Remove(id);
        return
            entry.Subject.IsRecord
            && RecordBody
                .Of(entry)
                .Releases.FirstOrDefault(used =>
                    walk.Digests.Contains(used.Sha256) && !releases.ContainsKey(used.Sha256)
                )
                is { Id: not null } lost
            ? new Flaw(
                entry.Position,
                entry.Id,
                $"It used release {lost.Id}, which is missing from the pack or has been altered."
            )
            : null;
    }

    private Checkpoint Head()
    {
        try
        {
            var first = Lines().First();
            if (first.Text("format") == PackWriter.Format)
                return first.GetProperty("version").GetInt32() <= PackWriter.Version
                    ? new Checkpoint(first.GetProperty("position").GetInt64(), first.Text("hash") ?? "")
                    : throw PensionsException.Refused(
                        $"{file.Path} was written by a newer version of Pensions.Rules. Upgrade this program."
                    );
        }
        catch (Exception e)
            when (e is JsonException or FormatException or InvalidOperationException or KeyNotFoundException)
        {
            // It is refused below.
        }

        throw PensionsException.Refused($"{file.Path} is not an evidence pack.");
    }

    private IEnumerable<JsonElement> Lines()
    {
        using var reader = TextFile.Open(file);
        foreach (var line in LineReader.Lines(reader, LongestLine).Where(line => line?.Trim() != ""))
            yield return JsonElement.Parse(
                line ?? throw new JsonException("A line is too long."),
                new JsonDocumentOptions { AllowDuplicateProperties = false }
            );
    }
}
