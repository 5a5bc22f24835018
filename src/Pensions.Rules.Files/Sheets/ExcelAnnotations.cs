using System.IO.Compression;
using System.Xml;

namespace Pensions.Rules.Files.Sheets;

/// <summary>
/// The text that a workbook holds outside its cells: in its properties, comments and text boxes, and in the copies of cells that it
/// keeps for pivot tables, charts and links.
/// </summary>
internal static class ExcelAnnotations
{
    private static readonly string[] Places =
    [
        "comment",
        "drawing",
        "chart",
        "pivotCache",
        "externalLink",
        "sharedStrings",
        "docProps",
    ];

    /// <summary>A part that cannot be parsed is refused.</summary>
    public static IEnumerable<string> In(SourceFile file)
    {
        using var stream = file.Open();
        using var zip = new ZipArchive(stream, ZipArchiveMode.Read);
        foreach (var entry in zip.Entries.Where(HoldsAnnotations))
        {
            using var xml = ExcelXml.Open(entry.Open());
            while (ExcelWorkbook.RefusingDamage(file, xml.Read))
            {
                if ((xml.NodeType == XmlNodeType.Text ? xml.Value : xml.GetAttribute("v")) is { } text)
                {
                    yield return text;
                }
            }
        }
    }

    private static bool HoldsAnnotations(ZipArchiveEntry entry) =>
        entry.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)
        && Places.Any(place => entry.FullName.Contains(place, StringComparison.OrdinalIgnoreCase));
}
