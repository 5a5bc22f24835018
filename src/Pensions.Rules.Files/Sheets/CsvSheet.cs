using CsvHelper;
using CsvHelper.Configuration;

namespace Pensions.Rules.Files.Sheets;

/// <summary>Reads delimited text, working out the delimiter from the file.</summary>
internal static class CsvSheet
{
    private const int MostColumns = 16384;
    private static readonly char[] Delimiters = ['\t', ';', '|', ','];

    public static Sheet Read(SourceFile file)
    {
        var sample = new char[32768];
        using var reader = TextFile.Open(file);
        var text = new string(sample, 0, reader.ReadBlock(sample));
        if (text.Contains('\0'))
            throw PensionsException.Refused($"{file.Path} is neither a text file nor a workbook.");
        var delimiter = text is ['s', 'e', 'p', '=', var declared, '\r' or '\n', ..]
            ? declared
            : Guess(text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
        return new Sheet(null, false, Rows(file, delimiter), delimiter);
    }

    /// <summary>
    /// The delimiter that is on the most lines. Decimal commas are on all but the heading, and a comma in a title is on
    /// one, so a comma wins only if no other comes close.
    /// </summary>
    private static char Guess(string[] lines)
    {
        var unquoted = lines.Select(line => string.Concat(line.Split('"').Where((_, i) => i % 2 == 0))).ToList();
        var counts = Array.ConvertAll(Delimiters, delimiter => unquoted.Count(line => line.Contains(delimiter)));
        var best = Array.IndexOf(counts, counts[..^1].Max());
        return counts[best] * 10 > counts[^1] * 6 && counts[best] >= Math.Min(2, lines.Length) ? Delimiters[best] : ',';
    }

    private static IEnumerable<SheetRow> Rows(SourceFile file, char delimiter)
    {
        var reader = new Bounded(TextFile.Open(file));
        using var parser = new CsvParser(
            reader,
            new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                Delimiter = delimiter.ToString(),
                BadDataFound = null,
                IgnoreBlankLines = false,
                TrimOptions = TrimOptions.Trim,
                BufferSize = 65536,
            }
        );
        for (var line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            if (reader.SinceLastRow > Bounded.Most || parser.Count > MostColumns)
                throw PensionsException.Refused(
                    $"{file.Path}, line {line}: a row may be at most 1 MB and {Show.Count(MostColumns)} columns. Is a quotation mark left open?"
                );
            if (parser.RawRow > line && parser.RawRecord.Count('"') % 2 == 1)
                throw PensionsException.Refused(
                    $"{file.Path}, line {line}: a quotation mark is never closed, so the rows after it cannot be told apart."
                );
            reader.SinceLastRow = 0;

            var row = new SheetRow(line, new Cell[parser.Count]);
            for (var i = 0; i < row.Cells.Length; i++)
                row.Cells[i] = new Cell(Clean(parser[i]));
            if (row.Filled > 0 && !(line == 1 && row[0].Text.StartsWith("sep=", StringComparison.Ordinal)))
                yield return row;
        }
    }

    /// <summary>Excel writes <c>="007"</c> to keep leading zeros, and old exports end with a control-Z.</summary>
    private static string Clean(string text) =>
        text is ['=', '"', .. var inner, '"'] && !inner.Contains('"')
            ? inner
            : text.Trim().Trim('\u001a', '\uFEFF', '\u200B');

    /// <summary>Ends the input when one row grows past the limit, so that the parser's buffer cannot.</summary>
    private sealed class Bounded(TextReader inner) : TextReader
    {
        public const int Most = Limits.CaseBytes + 65536;

        public int SinceLastRow { get; set; }

        public override int Read(char[] buffer, int index, int count)
        {
            var read = SinceLastRow > Most ? 0 : inner.Read(buffer, index, Math.Min(count, 65536));
            SinceLastRow += read;
            return read;
        }

        protected override void Dispose(bool disposing)
        {
            inner.Dispose();
            base.Dispose(disposing);
        }
    }
}
