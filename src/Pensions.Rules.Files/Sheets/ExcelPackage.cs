using System.IO.Compression;
using DocumentFormat.OpenXml.Packaging;

namespace Pensions.Rules.Files.Sheets;

/// <summary>
/// A workbook's parts. Given a whole workbook to read, the Open XML SDK copies it to the temporary folder, where a
/// killed process would leave it. So the SDK gets only an outline, in memory, and the cells come from the zip itself.
/// </summary>
internal sealed class ExcelPackage : IDisposable
{
    /// <summary>Styles, and the lists of parts, are held in memory.</summary>
    private const int MostStyleBytes = 10 * 1024 * 1024;

    private const string UsualTheme = "xl/theme/theme1.xml";

    private readonly ZipArchive zip;
    private readonly SpreadsheetDocument outline;

    /// <param name="zip">It stays its caller's to close.</param>
    public ExcelPackage(ZipArchive zip)
    {
        this.zip = zip;

        // The SDK can mend a malformed hyperlink only in a package that it may change.
        var settings = new OpenSettings { MaxCharactersInPart = MostStyleBytes, AutoSave = false };
        outline = SpreadsheetDocument.Open(OutlineOf(zip), isEditable: true, settings);
        Fill(Book);
        if (Book.WorkbookStylesPart is { } styles)
        {
            Fill(styles);
        }
    }

    /// <summary>It has its own content and its styles. Any other part must be read through <see cref="Open"/>.</summary>
    public WorkbookPart Book => outline.WorkbookPart!;

    public Stream Open(OpenXmlPart part)
    {
        var name = Uri.UnescapeDataString(part.Uri.OriginalString.TrimStart('/'));
        var entry = zip.Entries.First(entry =>
            Uri.UnescapeDataString(entry.FullName).Equals(name, StringComparison.OrdinalIgnoreCase)
        );
        return entry.Open();
    }

    public void Dispose() => outline.Dispose();

    /// <summary>Every part is there, but only those that list the others have any content.</summary>
    private static MemoryStream OutlineOf(ZipArchive zip)
    {
        var outline = new MemoryStream();
        using (var copy = new ZipArchive(outline, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var entry in zip.Entries)
            {
                using var to = copy.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
                if (ListsParts(entry))
                {
                    using var from = entry.Open();
                    from.CopyTo(to);
                }
            }

            // Some programs list a theme whether or not they write one. It is never read, but the SDK must find it.
            if (!zip.Entries.Any(entry => entry.FullName.Equals(UsualTheme, StringComparison.OrdinalIgnoreCase)))
            {
                copy.CreateEntry(UsualTheme);
            }
        }

        outline.Position = 0;
        return outline;
    }

    private static bool ListsParts(ZipArchiveEntry entry) =>
        entry.Name.EndsWith(".rels", StringComparison.OrdinalIgnoreCase)
        || entry.Name.Equals("[Content_Types].xml", StringComparison.OrdinalIgnoreCase);

    private void Fill(OpenXmlPart part)
    {
        using var content = Open(part);
        part.FeedData(content);
    }
}
