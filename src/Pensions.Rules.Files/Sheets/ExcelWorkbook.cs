using System.IO.Compression;
using DocumentFormat.OpenXml.Packaging;
using Xlsx = DocumentFormat.OpenXml.Spreadsheet;

namespace Pensions.Rules.Files.Sheets;

/// <summary>Opens a workbook, within limits on its size, and streams its sheets.</summary>
internal static class ExcelWorkbook
{
    // Shared text and styles are held in memory, unlike the sheets.
    private const int MostSharedBytes = 100 * 1024 * 1024;
    private const int MostStyleBytes = 10 * 1024 * 1024;

    /// <summary>The file is open only while the sheets are being gone through.</summary>
    public static IEnumerable<Sheet> Read(SourceFile file, long mostUnzipped)
    {
        using var stream = file.Open();
        using var document = RefusingDamage(file, () => OpenDocument(file, stream, mostUnzipped));
        var sheets = RefusingDamage(file, () => SheetsOf(file, document.WorkbookPart!));
        foreach (var sheet in sheets)
        {
            yield return sheet;
        }
    }

    private static SpreadsheetDocument OpenDocument(SourceFile file, Stream stream, long mostUnzipped)
    {
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true))
        {
            RequireWithinLimits(file, zip, mostUnzipped);
            OtherFormats.RefuseZip(file, zip);
        }

        stream.Position = 0;
        var settings = new OpenSettings { MaxCharactersInPart = MostStyleBytes };
        return SpreadsheetDocument.Open(stream, isEditable: false, settings);
    }

    /// <summary>
    /// The directory's sizes can be trusted, since .NET never inflates an entry past its stated size.
    /// </summary>
    private static void RequireWithinLimits(SourceFile file, ZipArchive zip, long mostUnzipped)
    {
        if (zip.Entries.Sum(entry => (decimal)entry.Length) > mostUnzipped)
        {
            throw PensionsException.Refused(
                $"{file.Path} is over the limit of {mostUnzipped / 1024 / 1024} MB when unzipped."
            );
        }

        if (zip.Entries.Any(entry => entry.Length > MostSharedBytes && !IsWorksheet(entry)))
        {
            throw PensionsException.Refused(
                $"{file.Path} has over the limit of {MostSharedBytes / 1024 / 1024} MB of text or styles. "
                    + "Save it as CSV."
            );
        }
    }

    private static bool IsWorksheet(ZipArchiveEntry entry) =>
        entry.FullName.Contains("worksheets/", StringComparison.OrdinalIgnoreCase);

    private static List<Sheet> SheetsOf(SourceFile file, WorkbookPart book)
    {
        var cellReader = new ExcelCellReader(book);
        var isUnworked = book.Workbook!.CalculationProperties?.FullCalculationOnLoad?.Value == true;
        var sheets = new List<Sheet>();
        foreach (var sheet in book.Workbook.Sheets!.Elements<Xlsx.Sheet>())
        {
            // A sheet may be only a chart.
            if (book.GetPartById(sheet.Id!) is WorksheetPart part)
            {
                var isHidden = sheet.State?.InnerText is "hidden" or "veryHidden";
                sheets.Add(new Sheet(sheet.Name, isHidden, Rows(file, part, cellReader, isUnworked)));
            }
        }

        return sheets;
    }

    private static IEnumerable<SheetRow> Rows(
        SourceFile file,
        WorksheetPart part,
        ExcelCellReader cellReader,
        bool isBookUnworked
    )
    {
        var end = RefusingDamage(file, () => ExcelSheetEnd.Of(part));
        var unworked = new UnworkedFormulas(isBookUnworked || end.IsUnworked);
        using var xml = RefusingDamage(file, () => ExcelXml.Open(part));
        var rows = new ExcelRowReader(xml, cellReader, new MergedCells(end.Merges), unworked);
        Func<bool> moveNext = rows.MoveNext;
        while (RefusingDamage(file, moveNext))
        {
            yield return rows.CopyRow();
        }
    }

    /// <summary>The zip, package and XML readers each have their own ways to fail on a damaged file.</summary>
    private static T RefusingDamage<T>(SourceFile file, Func<T> read)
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
}
