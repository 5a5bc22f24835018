using Pensions.Rules.Application.Records;

namespace Pensions.Rules.Application.Auditing;

internal sealed record PackReport(long Records, int Releases, Checkpoint Head);

/// <summary>Writes an evidence pack: chosen records, the releases that they need, and enough of the chain to prove them. See docs/ledger-format.md.</summary>
internal sealed class PackWriter
{
    public const string Format = "pensions-rules-evidence";
    public const int Version = 1;

    private readonly Database database;
    private readonly Checkpoint head;
    private readonly HashSet<long> chosen = [];
    private readonly List<Release> releases;

    /// <summary>Chooses the records named, or else those that the query finds. Nothing is written until all is known to be there.</summary>
    public PackWriter(Workspace workspace, IReadOnlyList<string> ids, RecordQuery query)
    {
        (database, head) = (workspace.Database, Checkpoint.Of(workspace.Database));
        var (reader, calculations, used) = (
            new RecordReader(workspace.Read()),
            new HashSet<string>(),
            new HashSet<string>()
        );
        if (ids.Count > 0 && query != new RecordQuery())
            throw PensionsException.Refused("Choose records by their ids or by a search, not both.");
        foreach (
            var entry in ids.Count > 0
                ? ids.Select(id => RecordReader.Find(database, id))
                : database.Search(query.ToFilter(reader.History.Now), head.Position + 1, int.MaxValue)
        )
        {
            var body = reader.BodyOf(entry);
            chosen.Add(entry.Position);
            if (entry.ErasedBy is { } erasure)
                chosen.Add(erasure);
            calculations.Add(body.Calculation);
            used.UnionWith(body.Releases.Select(release => release.Id));
        }

        if (chosen.Count == 0)
            throw PensionsException.NotFound("No record matches, so there is nothing to export.");

        // A workflow is compiled with all that it could call, whether or not a case went that way.
        var all = reader.History.Now.States.Select(state => state.Release).ToList();
        while (
            all.Where(r => r.IsWorkflow && calculations.Contains(r.Name))
                .SelectMany(r => r.Source.Calls)
                .Except(calculations)
                .ToList()
                is { Count: > 0 } more
        )
            calculations.UnionWith(more);
        releases =
        [
            .. all.Where(release =>
                    release.IsWorkflow ? calculations.Contains(release.Name) : used.Contains(release.Id)
                )
                .DistinctBy(release => release.Header.Sha256),
        ];
    }

    public PackReport Write(Stream stream, Progress progress)
    {
        using var json = new Utf8JsonWriter(stream, JsonText.Readable);
        void Line(Action write)
        {
            json.WriteStartObject();
            write();
            json.WriteEndObject();
            json.Flush();
            json.Reset();
            stream.WriteByte((byte)'\n');
        }

        Line(() =>
        {
            json.WriteString("format", Format);
            json.WriteNumber("version", Version);
            json.WriteNumber("position", head.Position);
            json.WriteString("hash", head.Hash);
        });
        foreach (var release in releases)
            Line(() => json.WriteString("release", release.Content));

        var records = 0L;
        foreach (var page in database.Pages(head.Position))
        {
            // Keys are no business of the pack's reader, and change no figure.
            var digests = new List<string>();
            foreach (var entry in page)
            {
                var shown =
                    chosen.Contains(entry.Position)
                    || entry.Subject is { IsGovernance: true, Kind: not (Change.Key or Change.KeyRevocation) };
                if (!shown)
                    digests.Add(Convert.ToHexStringLower(Chain.Digest(entry)));
                if (digests.Count > 0 && (shown || entry.Position == page[^1].Position))
                    Line(() => json.WriteTexts("digests", digests));
                if (!shown)
                    continue;
                digests.Clear();
                records += entry.Subject.IsRecord ? 1 : 0;
                Line(() => WriteEntry(json, entry));
            }

            progress.Reached(page[^1].Position, head.Position);
        }

        return new PackReport(records, releases.Count, head);
    }

    private static void WriteEntry(Utf8JsonWriter json, Entry entry)
    {
        json.WriteNumber("position", entry.Position);
        json.WriteString("kind", entry.Subject.Kind);
        json.WriteString("at", entry.At);
        json.WriteString("actor", entry.Subject.Actor);
        json.WriteString("body", entry.Subject.Body);
        json.WriteIfAny("seal", entry.Seal is null ? null : Convert.ToHexStringLower(entry.Seal));
        json.WriteString("hash", Convert.ToHexStringLower(entry.Hash));
        if (entry.Content is { } content)
            json.WriteString("content", content);
        if (entry.ErasedBy is { } erasure)
            json.WriteNumber("erasedBy", erasure);
    }
}
