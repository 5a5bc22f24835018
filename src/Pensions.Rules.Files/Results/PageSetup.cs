using System.IO.Compression;

namespace Pensions.Rules.Files.Results;

/// <summary>
/// Makes each sheet of a workbook print one page wide, on A4 on its side. The library that writes workbooks cannot, so
/// this edits what it wrote.
/// </summary>
internal static class PageSetup
{
    /// <summary>Nobody prints a larger one, and each sheet would have to be held in memory.</summary>
    private const long MostUnzippedBytes = 8 * 1024 * 1024;

    private const string BeforeViews = """<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>""";

    private const string AtEnd =
        """<pageMargins left="0.5" right="0.5" top="0.5" bottom="0.5" header="0.3" footer="0.3"/>"""
        + """<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>""";

    /// <summary>Both streams are left open.</summary>
    public static void Copy(Stream workbook, Stream to)
    {
        using var source = new ZipArchive(workbook, ZipArchiveMode.Read, leaveOpen: true);
        if (source.Entries.Sum(entry => entry.Length) > MostUnzippedBytes)
        {
            workbook.Position = 0;
            workbook.CopyTo(to);
            return;
        }

        using var copy = new ZipArchive(to, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var entry in source.Entries)
        {
            using var content = entry.Open();
            using var copied = copy.CreateEntry(entry.FullName).Open();
            if (IsSheet(entry))
            {
                CopySheet(content, copied);
            }
            else
            {
                content.CopyTo(copied);
            }
        }
    }

    public static bool IsSheet(ZipArchiveEntry entry) =>
        entry.FullName.StartsWith("xl/worksheets/sheet", StringComparison.Ordinal);

    /// <summary>A cell's text is escaped, so it cannot be taken for either tag.</summary>
    public static void CopySheet(Stream sheet, Stream to)
    {
        using var reader = new StreamReader(sheet);
        var xml = reader
            .ReadToEnd()
            .Replace("<sheetViews>", BeforeViews + "<sheetViews>", StringComparison.Ordinal)
            .Replace("</worksheet>", AtEnd + "</worksheet>", StringComparison.Ordinal);
        to.Write(Encoding.UTF8.GetBytes(xml));
    }
}
