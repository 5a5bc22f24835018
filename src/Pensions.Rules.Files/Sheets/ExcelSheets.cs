using System.IO.Compression;
using System.Xml;
using DocumentFormat.OpenXml.Packaging;
using Xlsx = DocumentFormat.OpenXml.Spreadsheet;

namespace Pensions.Rules.Files.Sheets;

/// <summary>Streams the sheets of a workbook. A cell in error is read as its text, such as #REF!, and never as a blank.</summary>
internal sealed class ExcelSheets(SourceFile file, List<string> sharedTexts, ExcelFormats formats)
{
    /// <summary>Shared text and styles are held in memory, unlike the sheets.</summary>
    private const int MostSharedBytes = 100 * 1024 * 1024,
        MostStyleBytes = 10 * 1024 * 1024;
    private const int MostColumns = 16384,
        MostCharacters = 32767;

    private readonly char[] buffer = new char[MostCharacters + 2];

    public static IEnumerable<Sheet> Read(SourceFile file, long mostUnzipped)
    {
        using var stream = file.Open();
        using var document = Guard(file, () =>
        {
            CheckSize(file, stream, mostUnzipped);
            return SpreadsheetDocument.Open(stream, false, new OpenSettings { MaxCharactersInPart = MostStyleBytes });
        });
        foreach (var sheet in Guard(file, () => SheetsOf(file, document.WorkbookPart!)))
            yield return sheet;
    }

    private static List<Sheet> SheetsOf(SourceFile file, WorkbookPart book)
    {
        var texts = new List<string>();
        var reader = new ExcelSheets(file, texts, new ExcelFormats(book));
        if (book.SharedStringTablePart is { } shared)
        {
            using var xml = Open(shared);
            while (xml.Read())
            {
                if (xml is { NodeType: XmlNodeType.Element, LocalName: "si" })
                    texts.Add(reader.Content(xml) ?? "");
            }
        }

        return
        [
            .. from sheet in book.Workbook!.Sheets!.Elements<Xlsx.Sheet>()
            let part = book.GetPartById(sheet.Id!) as WorksheetPart
            where part is not null
            select new Sheet(sheet.Name, sheet.State?.InnerText is "hidden" or "veryHidden", reader.Rows(part)),
        ];
    }

    /// <summary>The sizes in the directory can be trusted, since .NET never inflates an entry past its stated size.</summary>
    private static void CheckSize(SourceFile file, Stream stream, long mostUnzipped)
    {
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true))
        {
            if (zip.Entries.Sum(entry => (decimal)entry.Length) > mostUnzipped)
                throw PensionsException.Refused(
                    $"{file.Path} is over the limit of {mostUnzipped / 1024 / 1024} MB when unzipped."
                );
            if (
                zip.Entries.Any(entry =>
                    entry.Length > MostSharedBytes
                    && !entry.FullName.Contains("worksheets/", StringComparison.OrdinalIgnoreCase)
                )
            )
                throw PensionsException.Refused(
                    $"{file.Path} has over the limit of {MostSharedBytes / 1024 / 1024} MB of text or styles. Save it as CSV."
                );
        }

        stream.Position = 0;
    }

    private static XmlReader Open(OpenXmlPart part) =>
        XmlReader.Create(part.GetStream(FileMode.Open, FileAccess.Read), new XmlReaderSettings { CloseInput = true });

    private static T Guard<T>(SourceFile file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is not (PensionsException or OutOfMemoryException))
        {
            throw PensionsException.Refused(
                $"{file.Path} is damaged, or is not an Excel workbook. {Show.OneLine(e.Message)}"
            );
        }
    }

    private IEnumerable<SheetRow> Rows(WorksheetPart part)
    {
        using var xml = Guard(file, () => Open(part));
        var (cells, line) = (new List<Cell>(), 0);
        bool Next()
        {
            while (xml.Read())
            {
                if (xml is not { NodeType: XmlNodeType.Element, LocalName: "row" })
                    continue;
                line = xml.GetAttribute("r") is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : line + 1;
                ReadRow(xml, cells);
                if (cells.Count > 0)
                    return true;
            }

            return false;
        }

        for (Func<bool> next = Next; Guard(file, next); )
            yield return new SheetRow(line, [.. cells]);
    }

    private void ReadRow(XmlReader xml, List<Cell> cells)
    {
        cells.Clear();
        if (xml.IsEmptyElement)
            return;
        for (var (depth, column) = (xml.Depth, -1); xml.Read() && xml.Depth > depth; )
        {
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "c" })
                continue;
            column = xml.GetAttribute("r") is { } address
                ? address
                    .TakeWhile(char.IsAsciiLetterUpper)
                    .Take(4)
                    .Aggregate(0, (sum, letter) => (sum * 26) + letter - 'A' + 1) - 1
                : column + 1;
            if (column < cells.Count || column >= MostColumns)
                throw new InvalidDataException("A cell is out of place.");
            var cell = (xml.GetAttribute("t"), xml.GetAttribute("s"), Content(xml)) switch
            {
                (_, _, null) => new Cell("#FORMULA! (no value is saved: open the workbook in Excel, and save it)"),
                ("str" or "inlineStr" or "e" or "d", _, var text) => new Cell(text),
                ("s", _, { Length: > 0 } index) => new Cell(
                    sharedTexts[int.Parse(index, CultureInfo.InvariantCulture)]
                ),
                ("b", _, { Length: > 0 } flag) => new Cell(flag == "0" ? "false" : "true"),
                var (_, style, number) => number == "" ? new Cell("") : formats.Cell(number, style),
            };
            if (cell.IsBlank)
                continue;
            while (cells.Count < column)
                cells.Add(new Cell(""));
            cells.Add(cell);
        }
    }

    /// <summary>The value or text in a cell or a shared string. Null for a formula that was never worked out.</summary>
    private string? Content(XmlReader xml)
    {
        if (xml.IsEmptyElement)
            return "";
        var (depth, length, inside, isText, formula) = (xml.Depth, 0, "", xml.GetAttribute("t") == "str", false);
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                // Phonetic guides come last, and are no part of the text.
                if (inside != "rPh")
                    inside = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement ? xml.LocalName : "";
                formula |= xml.LocalName == "f";
            }
            else if (inside is "v" or "t")
            {
                while (
                    length <= MostCharacters
                    && xml.ReadValueChunk(buffer, length, buffer.Length - length) is > 0 and var read
                )
                    length += read;
                if (length > MostCharacters)
                    throw new InvalidDataException($"A cell has more than {Show.Count(MostCharacters)} characters.");
            }
        }

        if (length == 0 && formula && !isText)
            return null;
        var text = buffer.AsSpan(0, length).Trim().ToString();
        return text.Contains("_x", StringComparison.Ordinal) ? XmlConvert.DecodeName(text).Trim() : text;
    }
}
