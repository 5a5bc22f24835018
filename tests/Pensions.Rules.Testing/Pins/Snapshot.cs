using System.IO.Compression;
using ClosedXML.Excel;

namespace Pensions.Rules.Testing.Pins;

/// <summary>What a program gave, set out for a person to review, with all that differs between runs scrubbed.</summary>
internal sealed class Snapshot(Scratch scratch)
{
    private readonly StringBuilder text = new();

    public void Line(string line = "") => text.Append(line).Append('\n');

    /// <summary>JSON is always shown indented, under a label that says how it was really laid out.</summary>
    public void Content(string label, string content)
    {
        if (content.Length == 0)
        {
            return;
        }

        var body = content.TrimEnd('\n');
        var ending = body.Length == content.Length ? ", no final newline" : "";
        var json = ParseOrNull(body);
        if (json is not null && body == JsonOutline.OnOneLine(json.Value))
        {
            Block($"{label} (JSON on one line{ending})", JsonOutline.Shortened(json.Value));
        }
        else if (json is not null && body == JsonOutline.Whole(json.Value))
        {
            Block($"{label} (indented JSON{ending})", JsonOutline.Shortened(json.Value));
        }
        else
        {
            Block($"{label} (text{ending})", WithMarksShown(content));
        }
    }

    public void JsonLines(string label, string content)
    {
        foreach (var line in content.TrimEnd('\n').Split('\n'))
        {
            Content(label, line + "\n");
        }
    }

    /// <summary>Each cell as its type and its value, read by a library other than the one that wrote it.</summary>
    public void Workbook(string label, byte[] bytes)
    {
        using var stream = new MemoryStream(bytes);
        using var book = new XLWorkbook(stream);
        foreach (var sheet in book.Worksheets)
        {
            var cells = sheet.CellsUsed().Select(Describe);
            Block($"{label} (workbook, sheet '{sheet.Name}')", string.Join('\n', cells));
        }
    }

    public void Zip(string label, byte[] bytes)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        Block($"{label} (zip)", string.Join('\n', zip.Entries.Select(entry => entry.FullName)));
    }

    public void Entry(StoredEntry entry)
    {
        Line(FormattableString.Invariant($"Entry {entry.Position}: {entry.Kind}, by {entry.Actor}, at {entry.At}"));
        Content("body", entry.Body);
        Content($"personal part, under the reference '{entry.Reference}'", entry.Content ?? "");
        Line();
    }

    public override string ToString() => new Scrubber(scratch).Scrub(text.ToString());

    private static string Describe(IXLCell cell) =>
        $"{cell.Address} {cell.DataType} {cell.Value.ToString(CultureInfo.InvariantCulture)}";

    private static string WithMarksShown(string content) => content.Replace("\uFEFF", "{BOM}").Replace("\r", "{CR}");

    private static JsonElement? ParseOrNull(string content)
    {
        try
        {
            return JsonElement.Parse(content);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private void Block(string heading, string content)
    {
        Line($"--- {heading}");
        text.Append(content);
        if (!content.EndsWith('\n'))
        {
            Line();
        }
    }
}
