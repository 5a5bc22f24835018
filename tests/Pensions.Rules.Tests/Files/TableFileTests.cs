using System.IO.Compression;
using ClosedXML.Excel;
using Pensions.Rules.Application.Factors;
using Pensions.Rules.Application.Releases;
using Pensions.Rules.Files;

namespace Pensions.Rules.Tests.Files;

public sealed class TableFileTests : IDisposable
{
    private const string Clean = "Age,1995,2008\n50,28.30,25.39\n51,27.98,24.90\n52,27.56,24.56\n";

    private readonly Scratch scratch = new();

    [Theory]
    [InlineData(
        "Table SP1: debits, from £1\n\nAge,1995,2008\n\n50,28.30,25.39\n51,27.98,24.90\n,,\n52,27.56,24.56\n\nNote: age is last birthday.\n",
        "windows-1252"
    )]
    [InlineData("Age;1995;2008\r\n50;28,30;25,39\r\n51;27,98;24,90\r\n52;27,56;24,56\r\n", "utf-8")]
    [InlineData("Age\t1995\t2008\n50\t28.30\t25.39\n51\t27.98\t24.90\n52\t27.56\t24.56", "utf-16")]
    [InlineData("2008 Section,Age,1995 Section\n24.56,52,27.56\n24.90,51,27.98\n25.39,50,28.30\n", "utf-8")]
    [InlineData("\"Age\",\"1995\",\"2008\",\n\"50\",\" 28.3\",25.39,\n51,27.98,24.9,\n52,27.56,24.56,\n", "utf-8")]
    [InlineData(
        "Age,1995,2008\n50,28.300000000000001,25.390000000000001\n51,27.98,24.899999999999999\n52,27.559999999999999,24.56\n",
        "utf-8"
    )]
    [InlineData("Age,1995,Notes,2008\n50,28.30,,25.39\n51,27.98,,24.90\n52,27.56,,24.56\n", "utf-8")]
    [InlineData(
        "Age;1995;2008;Keyed by\n50;28,30;25,39;A.B.C., twice.\n51;27,98;24,90;\n52;27,56;24,56;see para 2.1\n",
        "utf-8"
    )]
    public void A_table_as_people_save_it_has_the_digest_of_a_clean_one(string text, string encoding) =>
        Assert.Equal(
            Digest(scratch.Write("a/SP1.csv", Clean)),
            Digest(
                scratch.Write(
                    "b/SP1.csv",
                    text,
                    CodePagesEncodingProvider.Instance.GetEncoding(encoding) ?? Encoding.GetEncoding(encoding)
                )
            )
        );

    [Theory]
    [InlineData("0.1234567890123456")]
    [InlineData("1.00000000000000000001")]
    [InlineData("0.999999999999999")]
    public void A_factor_that_really_has_many_digits_keeps_them(string factor) =>
        Assert.Equal(
            factor,
            Inspector
                .Inspect(SourceFile.At(scratch.Write("T.csv", $"Age,Factor\n50,{factor}")))
                .Tables.Single()
                .Rows!.Single()
                .Cells.Single()!
                .Json.GetRawText()
        );

    [Fact]
    public void An_Excel_sheet_has_the_digest_of_its_CSV() =>
        Assert.Equal(
            Digest(scratch.Write("SP1.csv", Clean)),
            Digest(scratch.Workbook("new.xlsx", book => book.AddWorksheet("SP1").Put(Workbooks.Cells(Clean), 3, 2)))
        );

    [Fact]
    public void GAD_s_layouts_are_read_with_exact_values()
    {
        var path = scratch.Workbook("gad.xlsx", book =>
        {
            book.AddWorksheet("Cover").Cell(1, 1).Value = "Consolidated factors";
            book.AddWorksheet("Template").Block("NHS", "0-000", "T", []).Hide();
            book.AddWorksheet("x-401")
                .Block("NHS", "0-401", "ERF", Workbooks.Cells("Months/Age,55,56\n0,0.608,0.64\n1,0.611,\n2,0.613,"))
                .Range("B27:C29")
                .Style.NumberFormat.Format = "0.000";
            book.AddWorksheet("x-402")
                .Block("NHS", "1-402A", "A", Workbooks.Cells("Age,Rate\n20 and under,0.0125\n21-39,0.02"))
                .Block("NHS", "1-402B", "B", Workbooks.Cells("Age,Factor\n60,1.23456\n65,2.5"), column: 5)
                .Range("B27:B28")
                .Style.NumberFormat.Format = "0.00%";
            book.Worksheet("x-402").Range("F27:F28").Style.NumberFormat.Format = "0.00";
            book.AddWorksheet("x-403").Block("NHS", "0-403", "OLD", [], status: "Withdrawn");
        });
        var tables = Inspector.Inspect(SourceFile.At(path)).Tables;
        Assert.Equal(
            [
                "0-401 55:0.608,0.611,0.613 56:0.640",
                "1-402A 20 and under:0.0125 21-39:0.0200",
                "1-402B 60:1.23 65:2.50",
                "0-403 GAD marks this table as withdrawn, and gives no figures.",
            ],
            tables.Select(table => $"{table.Reference} {table.Reason ?? string.Join(' ', table.Rows!.Select(InBrief))}")
        );
        tables[2].Findings.Single().Message.Has("shows 1.23 but holds 1.23456");
    }

    [Theory]
    [InlineData("Age,Factor\n50,..729\n51,1.0", "not-a-number", "50")]
    [InlineData("Age,Factor\n50,1.0\n50,1.1", "repeated-key", "50")]
    [InlineData("Age,Factor\n50,1.0\n51,1,1\n52,1.2", "stray-cell", "51")]
    [InlineData("Age,Factor\n50,1.0\n5l,1.1\n52,1.2", "bad-key", null)]
    [InlineData("Age,Factor,Spouse\n50,1.0,to follow\n51,1.1,0.5", "not-a-number", "50")]
    [InlineData("Age,Factor\n50,to follow\n51,to follow", "not-a-number", "50")]
    [InlineData("Age,Factor,Remarks\n50,1.0,checked\n51,1.1,", "column-ignored", null)]
    [InlineData("", "not-a-table", null)]
    public void A_fault_in_a_table_names_its_place(string text, string code, string? row) =>
        Assert.Contains(
            (code, row),
            Inspector
                .Inspect(SourceFile.At(scratch.Write("T.csv", text)))
                .Tables.Single()
                .Findings.Select(finding => (finding.Code, finding.Row))
        );

    [Fact]
    public void An_Excel_error_or_an_unworked_formula_is_never_a_blank()
    {
        var path = scratch.Workbook("T.xlsx", book => book.AddWorksheet("T")
                .Put([
                    ["Age", "Factor"],
                    [50, 1.5],
                    [51, XLError.CellReference],
                    [52, 1.7],
                ])
                .Cell("B4")
                .FormulaA1 = "B2+1");
        Assert.Equal(
            ["51", "52"],
            Inspector.Inspect(SourceFile.At(path)).Tables.Single().Findings.Select(finding => finding.Row)
        );
    }

    [Fact]
    public void Files_past_a_limit_are_refused()
    {
        using (var large = File.Create(scratch.At("large.csv")))
        {
            large.SetLength(Limits.FactorFileBytes + 1);
        }

        using (var zip = ZipFile.Open(scratch.At("packed.xlsx"), ZipArchiveMode.Create))
        using (var entry = zip.CreateEntry("xl/worksheets/sheet1.xml", CompressionLevel.Fastest).Open())
        {
            var megabyte = new byte[1024 * 1024];
            for (var i = 0; i < 501; i++)
            {
                entry.Write(megabyte);
            }
        }

        string Refusal(string path) =>
            Assert.Throws<PensionsException>(() => Inspector.Inspect(SourceFile.At(path))).Message;
        Refusal(scratch.At("large.csv")).Has("50 MB");
        Refusal(scratch.At("packed.xlsx")).Has("500 MB when unzipped");
        Refusal(scratch.Write("cut.xlsx", "PK\u0003\u0004 and no more")).Has("damaged");
        Inspector
            .Inspect(
                SourceFile.At(
                    scratch.Write(
                        "long.csv",
                        "Age,Factor\n" + string.Concat(Enumerable.Range(0, 100_001).Select(key => $"{key},1\n"))
                    )
                )
            )
            .Tables[0]
            .Reason!.Has("100,000 cells");
    }

    public void Dispose() => scratch.Dispose();

    private static string InBrief(FactorRow row) =>
        $"{row.Key}:{string.Join(',', row.Cells.OfType<ResultValue>().Select(cell => cell.Json))}";

    private static string Digest(string path)
    {
        var request = new ImportRequest([InputFile.At(path)])
        {
            Set = "nhs-ew/scheme-pays",
            EffectiveFrom = new LocalDate(2030, 1, 1),
        };
        var read = new ImportReader(request, new Catalogue(Bundle.Releases)).Read();
        return read.Single().Release!.Header.Sha256;
    }
}
