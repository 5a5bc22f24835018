using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Files.Results;

/// <summary>
/// Leaves rows out of a workbook as <see cref="ExcelSheetWriter"/> writes one: every cell is there, in order, and holds
/// its own text. The rows that follow move up.
/// </summary>
/// <param name="summary">If given, it takes the place of the rows of any sheet that does not list cases.</param>
internal sealed class WorkbookRowFilter(Func<WrittenRow, bool> keep, string? summary)
{
    public void Copy(Stream from, Stream to)
    {
        var compression = to == Stream.Null ? CompressionLevel.NoCompression : CompressionLevel.Fastest;
        using var source = new ZipArchive(from, ZipArchiveMode.Read);
        using var copy = new ZipArchive(to, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var entry in source.Entries)
        {
            using var content = entry.Open();
            using var copied = copy.CreateEntry(entry.FullName, compression).Open();
            if (entry.FullName.StartsWith("xl/worksheets/sheet", StringComparison.Ordinal))
            {
                CopySheet(content, copied);
            }
            else
            {
                content.CopyTo(copied);
            }
        }
    }

    private void CopySheet(Stream from, Stream to)
    {
        using var reader = XmlReader.Create(from);
        using var writer = XmlWriter.Create(to, new XmlWriterSettings { Encoding = new UTF8Encoding(false) });
        reader.MoveToContent();
        CopyStartTag(reader, writer);
        while (reader.NodeType != XmlNodeType.EndElement)
        {
            if (reader.IsAt("sheetData"))
            {
                CopyStartTag(reader, writer);
                CopyRows(reader, writer);
                reader.ReadEndElement();
                writer.WriteEndElement();
            }
            else
            {
                writer.WriteNode(reader, defattr: false);
            }
        }

        writer.WriteEndElement();
    }

    private static void CopyStartTag(XmlReader reader, XmlWriter writer)
    {
        writer.WriteStartElement(reader.Prefix, reader.LocalName, reader.NamespaceURI);
        writer.WriteAttributes(reader, defattr: false);
        reader.Read();
    }

    private void CopyRows(XmlReader reader, XmlWriter writer)
    {
        var heading = (XElement)XNode.ReadFrom(reader);
        heading.WriteTo(writer);
        var headings = CellsOf(heading);
        var listsCases = WrittenRow.AreOfCases(headings);
        if (!listsCases && summary is not null)
        {
            RowOf(summary, heading.Name.Namespace).WriteTo(writer);
        }

        var line = 1;
        while (reader.IsAt("row"))
        {
            var row = (XElement)XNode.ReadFrom(reader);
            var stays = listsCases ? keep(WrittenRow.Of(headings, CellsOf(row))) : summary is null;
            if (stays)
            {
                line++;
                row.SetAttributeValue("r", line);
                row.WriteTo(writer);
            }
        }
    }

    private static XElement RowOf(string text, XNamespace sheet)
    {
        var content = new XElement(sheet + "is", new XElement(sheet + "t", text));
        var cell = new XElement(sheet + "c", new XAttribute("t", "inlineStr"), content);
        return new XElement(sheet + "row", new XAttribute("r", 2), cell);
    }

    private static List<string> CellsOf(XElement row) => [.. row.Elements().Select(cell => cell.Value)];
}
