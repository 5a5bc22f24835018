using System.IO.Compression;

namespace Pensions.Rules.Files.Sheets;

/// <summary>Knows the formats that people send and that are not read, so that a refusal can say what to do.</summary>
internal static class OtherFormats
{
    /// <summary>How many of a file's first bytes <see cref="RefuseStart"/> needs.</summary>
    public const int SignatureLength = 4;

    private const string SaveIt = "Save it as .xlsx or CSV.";

    /// <summary>Many systems export one of these under the name of a workbook.</summary>
    private static readonly string[] MarkupStarts = ["<?xml", "<!doctype", "<html", "<table", "MIME-Version:"];

    /// <summary>The container of an old workbook, and of an encrypted one.</summary>
    private static ReadOnlySpan<byte> CompoundFileSignature => [0xD0, 0xCF, 0x11, 0xE0];

    private static ReadOnlySpan<byte> PdfSignature => "%PDF"u8;

    public static void RefuseStart(SourceFile file, ReadOnlySpan<byte> signature)
    {
        if (signature.SequenceEqual(CompoundFileSignature))
        {
            throw PensionsException.Refused(
                $"{file.Path} is an old .xls workbook, or has a password. Save it as .xlsx or CSV, with no password."
            );
        }

        if (signature.SequenceEqual(PdfSignature))
        {
            throw PensionsException.Refused(
                $"{file.Path} is a PDF. Put its figures in a spreadsheet, and save it as .xlsx or CSV."
            );
        }
    }

    /// <param name="sample">The start of the file, as text.</param>
    public static void RefuseText(SourceFile file, string sample)
    {
        if (sample.Contains('\0'))
        {
            throw PensionsException.Refused($"{file.Path} is neither a text file nor a workbook. {SaveIt}");
        }

        var start = sample.TrimStart();
        if (MarkupStarts.Any(markup => start.StartsWith(markup, StringComparison.OrdinalIgnoreCase)))
        {
            throw NotRead(file, "a web page or XML");
        }
    }

    public static void RefuseZip(SourceFile file, ZipArchive zip)
    {
        if (KindOf(zip) is { } kind)
        {
            throw NotRead(file, kind);
        }
    }

    /// <summary>Null if it may be a workbook that can be read.</summary>
    private static string? KindOf(ZipArchive zip)
    {
        bool Has(string path) =>
            zip.Entries.Any(entry => entry.FullName.EndsWith(path, StringComparison.OrdinalIgnoreCase));

        if (Has("xl/workbook.bin"))
        {
            return "a binary workbook (.xlsb)";
        }

        if (Has("word/document.xml") || Has("ppt/presentation.xml"))
        {
            return "a Word or PowerPoint document";
        }

        if (Has("[Content_Types].xml"))
        {
            return null;
        }

        if (Has("mimetype") || Has("content.xml"))
        {
            return "an OpenDocument file (.ods)";
        }

        return Has(".iwa") || Has("Index.zip") ? "an Apple Numbers file" : "a zip archive";
    }

    private static PensionsException NotRead(SourceFile file, string kind) =>
        PensionsException.Refused($"{file.Path} is {kind}, which cannot be read. {SaveIt}");
}
