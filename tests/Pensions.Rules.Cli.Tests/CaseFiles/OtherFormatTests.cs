using System.IO.Compression;

namespace Pensions.Rules.Cli.Tests.CaseFiles;

/// <summary>A file in a format that is not read says what it is, and how to save it.</summary>
public sealed class OtherFormatTests : CaseFileTest
{
    private const string HowToSave = "as .xlsx or CSV";

    [Theory]
    [InlineData("OpenDocument", "mimetype", "content.xml")]
    [InlineData(".xlsb", "[Content_Types].xml", "xl/workbook.bin")]
    [InlineData("Numbers", "Index/Document.iwa")]
    [InlineData("Word", "[Content_Types].xml", "word/document.xml")]
    [InlineData("zip archive", "cases.csv")]
    public void Another_zipped_format_is_named(string kind, params string[] entries) =>
        RefusalOf(Zip("cases.xlsx", entries)).Has(kind, HowToSave);

    [Theory]
    [InlineData("password", "\u00d0\u00cf\u0011\u00e0\u00a1\u00b1\u001a\u00e1")]
    [InlineData("PDF", "%PDF-1.7")]
    [InlineData("web page or XML", "<html><table><tr><td>reference")]
    [InlineData("web page or XML", "<?xml version=\"1.0\"?><Workbook/>")]
    [InlineData("neither", "\u001f\u008b\u0008\0\0\0\0\0")]
    public void Another_format_is_known_by_its_start(string kind, string start) =>
        RefusalOf(Scratch.Write("cases.xls", start, Encoding.Latin1)).Has(kind, HowToSave);

    [Fact]
    public void A_table_in_another_format_is_refused() =>
        Scratch.Run("release", "inspect", Zip("T.ods", "mimetype")).Expect(2).Error.Has(HowToSave);

    [Fact]
    public void A_table_in_another_format_is_not_passed_over_in_a_folder()
    {
        Scratch.Write("issue/INVCOMM1.csv", Commutation.Table(at79: 10));
        Zip("issue/TRIV1.ods", "mimetype");

        var ran = Scratch.Run(
            "release",
            "import",
            Scratch.At("issue"),
            "--set",
            Commutation.Set,
            "--effective-from",
            "2030-01-01"
        );

        ran.Expect(2).Error.Has("TRIV1.ods", HowToSave);
    }

    private string Zip(string name, params string[] entries)
    {
        using var zip = ZipFile.Open(Scratch.At(name), ZipArchiveMode.Create);
        Array.ForEach(entries, entry => zip.CreateEntry(entry));
        return Scratch.At(name);
    }
}
