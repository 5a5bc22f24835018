using ClosedXML.Excel;
using Pensions.Rules.Application.Releases;
using Pensions.Rules.Files;

namespace Pensions.Rules.Tests.Files;

/// <summary>Factor tables in which what is stored is not what a person sees.</summary>
public sealed class TableCellTests : IDisposable
{
    private const string ByAge = "Age,Male,Female\n50,1.5,2.5\n51,1.6,2.6\n52,1.7,2.7";
    private const string OneColumn = "Age,Factor\n50,1.5\n51,1.6\n52,1.7";
    private const string ByGrade = "Grade,Factor\nOfficer,1.5\nNurse,1.6\nDoctor,1.7";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(ByAge, "B3:C3")]
    [InlineData(ByAge, "C3:C4")]
    [InlineData(ByAge, "A3:A4")]
    [InlineData(OneColumn, "B3:B4")]
    [InlineData(ByGrade, "B3:B4")]
    public void A_merge_among_the_figures_is_an_error(string csv, string range)
    {
        var table = Inspect(Workbook(csv, sheet => sheet.Range(range).Merge()));

        Assert.False(table.Readable);
        Assert.Single(table.Findings, finding => finding.Code == "merged-cell").Message.Has(range);
    }

    [Fact]
    public void No_factor_may_be_merged_over_several_cells()
    {
        var path = Workbook(ByAge, sheet => sheet.Range("C3:C4").Merge().FirstCell().Value = "n/a");

        Assert.Empty(Inspect(path).Findings);
    }

    [Fact]
    public void Titles_and_notes_may_be_merged()
    {
        var path = Workbook($"Table 1\n{ByAge}\nAges are last birthday", sheet =>
        {
            sheet.Range("A1:E1").Merge();
            sheet.Range("A6:C7").Merge();
        });

        Assert.Equal(3, Inspect(path).Rows!.Count);
    }

    [Theory]
    [InlineData(OneColumn, "B4")]
    [InlineData(OneColumn, "A4")]
    [InlineData(OneColumn, "A4", "B4")]
    [InlineData(OneColumn, "B1")]
    [InlineData(ByGrade, "A4")]
    [InlineData(ByGrade, "B4")]
    public void An_unworked_formula_is_an_error(string csv, params string[] addresses)
    {
        var path = Workbook(csv, _ => { });
        Array.ForEach(addresses, address => Workbooks.RewriteCell(path, address, "<x:f>Z1</x:f><x:v>0</x:v>"));
        Workbooks.AskForFullCalculation(path);

        Assert.Contains("unworked-formula", CodesOf(path));
    }

    [Fact]
    public void A_hidden_row_is_read_with_a_warning()
    {
        var table = Inspect(Workbook(ByAge, sheet => sheet.Row(3).Hide()));

        Assert.Equal(3, table.Rows!.Count);
        Assert.Single(table.Findings).Message.Has("1 hidden row, on line 3");
    }

    [Fact]
    public void A_hidden_column_is_read_with_a_warning()
    {
        var table = Inspect(Workbook(ByAge, sheet => sheet.Column("C").Hide()));

        Assert.Equal(["Male", "Female"], table.Columns!);
        Assert.Equal("Female", Assert.Single(table.Findings).Column);
    }

    [Theory]
    [InlineData("Age,Factor\n50,1.5\n51,\"1.6\"5")]
    [InlineData("Age,Factor\n50,1.5\n\"5\"1,1.6")]
    [InlineData("Grade,Factor\nOfficer,1.5\nNurse,\"1.6\"5")]
    public void A_stray_quotation_mark_is_an_error(string csv) =>
        Assert.Contains("stray-quote", CodesOf(scratch.Write("T.csv", csv)));

    [Fact]
    public void Accounting_nil_is_nil()
    {
        var table = Inspect(scratch.Write("T.csv", "Age,Amount\n50,10\n51,£-"));

        Assert.Equal("0", table.Rows![1].Cells[0]!.Json.GetRawText());
    }

    [Theory]
    [InlineData("Read me", "Prepared by the actuary", 1)]
    [InlineData("TRIV1", "To follow", 2)]
    [InlineData("Notes", OneColumn, 2)]
    public void Only_a_sheet_of_notes_that_is_named_so_is_passed_over(string name, string csv, int tables)
    {
        var path = Workbook(ByAge, sheet => sheet.Workbook.AddWorksheet(name).Put(Workbooks.Cells(csv)));

        Assert.Equal(tables, Inspector.Inspect(SourceFile.At(path)).Tables.Count);
    }

    private static InspectedTable Inspect(string path) => Inspector.Inspect(SourceFile.At(path)).Tables.Single();

    private static IEnumerable<string> CodesOf(string path) => Inspect(path).Findings.Select(finding => finding.Code);

    private string Workbook(string csv, Action<IXLWorksheet> change) => scratch.Sheet("T.xlsx", csv, change);
}
