using CsvHelper;
using CsvHelper.Configuration;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Files.Results;

/// <summary>Copies a file that this program wrote, without some of its cases. All else stays as it was.</summary>
internal static class RowFilter
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <param name="to">It is left open. With <see cref="Stream.Null"/>, the rows are only looked at.</param>
    public static void Copy(Stream from, Stream to, FileFormat format, RowEdit edit)
    {
        if (format == FileFormat.Excel)
        {
            new WorkbookRowFilter(edit).Copy(from, to);
            return;
        }

        using var reader = new StreamReader(from, Utf8, detectEncodingFromByteOrderMarks: false);
        using var writer = new StreamWriter(to, Utf8, leaveOpen: true);
        var kept = format == FileFormat.Csv ? KeptOfCsv(reader, edit.Keeps) : KeptOfJsonLines(reader, edit.Keeps);
        foreach (var text in kept)
        {
            writer.Write(text);
        }
    }

    private static IEnumerable<string> KeptOfCsv(TextReader reader, Func<WrittenRow, bool> keep)
    {
        using var parser = new CsvParser(reader, new CsvConfiguration(CultureInfo.InvariantCulture));
        if (!parser.Read())
        {
            yield break;
        }

        var headings = parser.Record!.Select(heading => heading.TrimStart('\uFEFF')).ToList();
        yield return parser.RawRecord;
        while (parser.Read())
        {
            var cells = Array.ConvertAll(parser.Record!, WithoutApostrophe);
            if (keep(WrittenRow.Of(headings, cells)))
            {
                yield return parser.RawRecord;
            }
        }
    }

    /// <summary>The writer puts one before any text that a spreadsheet would run.</summary>
    private static string WithoutApostrophe(string cell) =>
        cell is ['\'', .. var text] && Formulas.CouldBe(text.AsSpan().TrimStart()) ? text : cell;

    private static IEnumerable<string> KeptOfJsonLines(TextReader reader, Func<WrittenRow, bool> keep)
    {
        while (reader.ReadLine() is { } line)
        {
            using var result = JsonDocument.Parse(line);
            if (keep(new WrittenRow(heading => CellOf(result.RootElement, heading))))
            {
                yield return line + "\n";
            }
        }
    }

    /// <summary>What a sheet of the same results would have under the heading.</summary>
    private static string? CellOf(JsonElement result, string heading)
    {
        if (heading == "messages")
        {
            var notices = result.GetProperty("notices").EnumerateArray();
            return string.Join(' ', notices.Select(notice => notice.GetProperty("message")));
        }

        if (heading is "id" or "reference" or "outcome" or "checks")
        {
            return TextOf(result.Field(heading));
        }

        string[] holders = ["outputs", "scenario", "kept"];
        return holders
            .Select(holder => TextOf(result.Field(holder)?.Field(heading)))
            .FirstOrDefault(text => text is not null);
    }

    private static string? TextOf(JsonElement? field) =>
        field is { ValueKind: JsonValueKind.Array } list ? string.Join(' ', list.EnumerateArray()) : field?.ToString();
}
