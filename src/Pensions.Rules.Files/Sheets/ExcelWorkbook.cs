using System.IO.Compression;
using DocumentFormat.OpenXml.Packaging;
using Xlsx = DocumentFormat.OpenXml.Spreadsheet;

namespace Pensions.Rules.Files.Sheets;

/// <summary>Opens a workbook, within limits on its size, and streams its sheets.</summary>
internal static class ExcelWorkbook
{
    /// <summary>Shared text is held in memory, unlike the sheets.</summary>
    private const int MostSharedBytes = 100 * 1024 * 1024;

    /// <summary>The file is open only while the sheets are being gone through.</summary>
    public static IEnumerable<Sheet> Read(SourceFile file, long mostUnzipped)
    {
        using var stream = file.Open();
        using var zip = RefusingDamage(file, () => new ZipArchive(stream, ZipArchiveMode.Read));
        using var package = RefusingDamage(file, () => OpenPackage(file, zip, mostUnzipped));
        var sheets = RefusingDamage(file, () => SheetsOf(file, package));
        foreach (var sheet in sheets)
        {
            yield return sheet;
        }
    }

    /// <summary>The zip, package and XML readers each have their own ways to fail on a damaged file.</summary>
    public static T RefusingDamage<T>(SourceFile file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is not (PensionsException or OutOfMemoryException))
        {
            var firstLine = e.Message.Trim().Split('\r', '\n')[0];
            throw PensionsException.Refused(
                $"{file.Path} is damaged, or is not an Excel workbook. {Show.OneLine(firstLine)}"
            );
        }
    }

    private static ExcelPackage OpenPackage(SourceFile file, ZipArchive zip, long mostUnzipped)
    {
        RequireWithinLimits(file, zip, mostUnzipped);
        OtherFormats.RefuseZip(file, zip);
        return new ExcelPackage(zip);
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

    private static List<Sheet> SheetsOf(SourceFile file, ExcelPackage package)
    {
        var book = package.Book;
        var cellReader = new ExcelCellReader(package);
        var isUnworked = book.Workbook!.CalculationProperties?.FullCalculationOnLoad?.Value == true;
        var sheets = new List<Sheet>();
        foreach (var sheet in book.Workbook.Sheets!.Elements<Xlsx.Sheet>())
        {
            // A sheet may be only a chart.
            if (book.GetPartById(sheet.Id!) is WorksheetPart part)
            {
                var isHidden = sheet.State?.InnerText is "hidden" or "veryHidden";
                sheets.Add(
                    new Sheet(sheet.Name, isHidden, Rows(file, () => package.Open(part), cellReader, isUnworked))
                );
            }
        }

        return sheets;
    }

    private static IEnumerable<SheetRow> Rows(
        SourceFile file,
        Func<Stream> openSheet,
        ExcelCellReader cellReader,
        bool isBookUnworked
    )
    {
        var end = RefusingDamage(file, () => ExcelSheetEnd.Of(openSheet));
        var unworked = new UnworkedFormulas(isBookUnworked || end.IsUnworked);
        using var xml = RefusingDamage(file, () => ExcelXml.Open(openSheet()));
        var rows = new ExcelRowReader(xml, cellReader, new MergedCells(end.Merges), unworked);
        Func<bool> moveNext = rows.MoveNext;
        while (RefusingDamage(file, moveNext))
        {
            yield return rows.CopyRow();
        }
    }
}
