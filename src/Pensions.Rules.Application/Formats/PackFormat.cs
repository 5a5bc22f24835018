using Pensions.Rules.Files;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application.Formats;

/// <summary>One line of an evidence pack after its first. Exactly one of its properties has a value.</summary>
/// <param name="Release">A release's canonical content.</param>
/// <param name="Digests">Those of the next entries, which are not shown.</param>
/// <param name="Entry">The next entry.</param>
internal sealed record PackLine(string? Release = null, List<byte[]>? Digests = null, Entry? Entry = null);

/// <summary>Reads the lines of an evidence pack, as docs/ledger-format.md sets them out.</summary>
internal static class PackFormat
{
    public const string Name = "pensions-rules-evidence";
    public const int Version = 1;

    private const int LongestLine = 64 * 1024 * 1024;

    /// <summary>Where the pack says that its chain ends. A file that is no pack is refused.</summary>
    public static Checkpoint ReadHead(SourceFile file)
    {
        var notAPack = PensionsException.Refused($"{file.Path} is not an evidence pack.");
        try
        {
            var first = JsonLines(file).First();
            if (first.Text("format") != Name)
            {
                throw notAPack;
            }

            if (first.GetProperty("version").GetInt32() > Version)
            {
                throw PensionsException.Refused(
                    $"{file.Path} was written by a newer version of Pensions.Rules. Upgrade this program."
                );
            }

            return new Checkpoint(
                new LedgerPosition(first.GetProperty("position").GetInt64()),
                first.Text("hash") ?? ""
            );
        }
        catch (Exception e) when (StoredJson.IsMalformed(e))
        {
            throw notAPack;
        }
    }

    public static IEnumerable<PackLine> ReadLines(SourceFile file) => JsonLines(file).Skip(1).Select(ReadLine);

    private static PackLine ReadLine(JsonElement line)
    {
        if (line.Text("release") is { } content)
        {
            return new PackLine(Release: content);
        }

        if (line.Field("digests") is not null)
        {
            return new PackLine(Digests: [.. line.Texts("digests").Select(Convert.FromHexString)]);
        }

        return new PackLine(Entry: ReadEntry(line));
    }

    private static Entry ReadEntry(JsonElement line)
    {
        var position = line.GetProperty("position").GetInt64();
        var subject = new Subject(Required("kind"), Required("actor"), Required("body"));
        var at = Required("at");
        var seal = line.Text("seal") is { } hex ? Convert.FromHexString(hex) : null;
        var hash = Convert.FromHexString(Required("hash"));
        var content = line.Text("content") is { } text ? Encoding.UTF8.GetBytes(text) : null;
        var reference = content is null ? null : StoredRecord.ReferenceIn(content);
        return new Entry(position, subject, at, seal, hash, reference, content, line.Field("erasedBy")?.GetInt64());

        string Required(string name) =>
            line.GetProperty(name).GetString() ?? throw new JsonException($"'{name}' is null.");
    }

    private static IEnumerable<JsonElement> JsonLines(SourceFile file)
    {
        using var reader = TextFile.Open(file);
        foreach (var line in LineReader.Lines(reader, LongestLine))
        {
            if (line is null)
            {
                throw new JsonException("A line is too long.");
            }

            if (line.Trim() != "")
            {
                yield return JsonElement.Parse(line, new JsonDocumentOptions { AllowDuplicateProperties = false });
            }
        }
    }
}
