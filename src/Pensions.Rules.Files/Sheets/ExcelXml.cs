using System.Xml;

namespace Pensions.Rules.Files.Sheets;

/// <summary>A workbook's large parts are read as a stream of XML, so that none is held in memory whole.</summary>
internal static class ExcelXml
{
    /// <summary>Disposing of the reader closes the part.</summary>
    public static XmlReader Open(Stream part) => XmlReader.Create(part, new XmlReaderSettings { CloseInput = true });

    /// <summary>Whether the reader is at the start of such an element, in any namespace.</summary>
    public static bool IsAt(this XmlReader xml, string element) =>
        xml.NodeType == XmlNodeType.Element && xml.LocalName == element;

    /// <summary>Whether the element has this attribute, and it is true.</summary>
    public static bool IsSet(this XmlReader xml, string attribute) => xml.GetAttribute(attribute) is "1" or "true";

    /// <summary>Null if the element has no such attribute.</summary>
    public static int? WholeNumber(this XmlReader xml, string attribute) =>
        xml.GetAttribute(attribute) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : null;

    /// <summary>Moves to the next node. False at the end of the element that started at this depth.</summary>
    public static bool ReadWithin(this XmlReader xml, int depth) => xml.Read() && xml.Depth > depth;
}
