using ClosedXML.Excel;

namespace Pensions.Rules.Cli.Tests.CaseFiles;

/// <summary>Workbooks of cases in which what is stored is not what a person sees.</summary>
public sealed class WorkbookCaseTests : CaseFileTest
{
    private const string SaveIt = "Open the workbook in Excel, and save it.";
    private const string StoredAsNil = "<x:f>1000*2</x:f><x:v>0</x:v>";

    private static readonly decimal[] BothWithDebit = [LumpSums.WithDebit, LumpSums.WithDebit];

    [Theory]
    [InlineData("F2:F3")]
    [InlineData("E3:F3")]
    [InlineData("A2:A3")]
    public void A_cell_under_a_merge_makes_its_case_invalid(string range)
    {
        var failure = OnlyFailureOf(Workbook(TwoCases, sheet => sheet.Range(range).Merge()));

        Assert.Equal(3, failure.Number("line"));
        failure.Text("message")!.Has($"{range} are merged");
    }

    [Fact]
    public void Merged_blanks_are_blank()
    {
        var cases = Workbook(TwoCases, sheet => sheet.Range("G2:G3").Merge());

        Assert.Equal(BothWithDebit, FiguresOf(cases));
    }

    [Fact]
    public void A_merged_title_and_footnote_are_not_cases()
    {
        var cases = Workbook($"Leavers in 2020\n{TwoCases}Prepared by payroll", sheet =>
        {
            sheet.Range("A1:G1").Merge();
            sheet.Range("A5:G6").Merge();
        });

        Assert.Equal(BothWithDebit, FiguresOf(cases));
    }

    [Fact]
    public void A_heading_that_is_merged_from_the_row_above_still_heads_its_column()
    {
        var cases = Workbook($"Member,,,,,pensionDebit\n{TwoCases}", sheet => sheet.Range("F1:F2").Merge());

        Assert.Equal(BothWithDebit, FiguresOf(cases));
    }

    [Fact]
    public void A_value_under_the_far_side_of_a_merged_heading_stops_the_run()
    {
        var csv = LumpSums.Csv(LumpSums.Sound("A", debit: ",2000"));

        RefusalOf(Workbook(csv, sheet => sheet.Range("F1:G1").Merge())).Has("line 2", "F1:G1");
    }

    [Fact]
    public void A_column_with_no_heading_gets_a_warning() =>
        WarningsOf(Workbook(TwoCases, sheet => sheet.Cell("F1").Clear())).Has("Column F has values but no heading");

    [Fact]
    public void A_formula_in_a_workbook_that_waits_to_be_worked_out_is_invalid()
    {
        var cases = Workbook(TwoCases);
        Workbooks.RewriteCell(cases, "F2", StoredAsNil);
        Workbooks.AskForFullCalculation(cases);

        ProblemOf(cases).Has("pensionDebit", SaveIt);
    }

    [Fact]
    public void A_formula_in_a_sheet_that_waits_to_be_worked_out_is_invalid()
    {
        var cases = Workbook(TwoCases);
        Workbooks.RewriteCell(cases, "F2", StoredAsNil);
        Workbooks.Rewrite(
            cases,
            "xl/worksheets/sheet1.xml",
            "</x:sheetData>",
            "$0<x:sheetCalcPr fullCalcOnLoad=\"1\"/>"
        );

        ProblemOf(cases).Has(SaveIt);
    }

    [Fact]
    public void Every_cell_of_an_unworked_array_formula_is_invalid()
    {
        var cases = Workbook(TwoCases);
        Workbooks.RewriteCell(cases, "F2", "<x:f t=\"array\" ref=\"F2:F3\">D2:D3/5</x:f><x:v>0</x:v>");
        Workbooks.RewriteCell(cases, "F3", "<x:v>0</x:v>");
        Workbooks.AskForFullCalculation(cases);

        Assert.Equal(["A", "B"], Batch(cases).Json.Each("failed", "reference"));
    }

    [Theory]
    [InlineData("F2", "n", "<x:f>1000*2</x:f>")]
    [InlineData("F2", "n", "<x:f>1000*2</x:f><x:v/>")]
    [InlineData("F2", "str", "<x:f>1000*2</x:f>")]
    [InlineData("A2", "str", "<x:f>UPPER(B2)</x:f>")]
    public void A_formula_with_no_stored_value_is_invalid(string address, string type, string content)
    {
        var cases = Workbook(TwoCases);
        Workbooks.RewriteCell(cases, address, content, type);

        ProblemOf(cases).Has(SaveIt);
    }

    [Fact]
    public void A_heading_that_is_an_unworked_formula_stops_the_run()
    {
        var cases = Workbook(TwoCases);
        Workbooks.RewriteCell(cases, "F1", "<x:f>Z1</x:f>");

        RefusalOf(cases).Has("column F", SaveIt);
    }

    [Fact]
    public void A_worked_formula_gives_its_value_even_if_that_is_empty()
    {
        var cases = Workbook(TwoCases);
        Workbooks.RewriteCell(cases, "F2", "<x:f>1000*2</x:f><x:v>2000</x:v>");
        Workbooks.RewriteCell(cases, "F3", "<x:f>T(1)</x:f><x:v></x:v>", type: "str");

        Assert.Equal([LumpSums.WithDebit, LumpSums.WithoutDebit], FiguresOf(cases));
    }

    [Fact]
    public void An_amount_worked_to_more_than_two_places_says_how_to_round_it()
    {
        var cases = Workbook(TwoCases);
        Workbooks.RewriteCell(cases, "F2", "<x:f>2000/3</x:f><x:v>666.66666666666663</x:v>");

        ProblemOf(cases).Has("666.666666666667", "=ROUND(");
    }

    [Fact]
    public void An_Excel_error_is_not_a_reference() =>
        ProblemOf(Workbook(TwoCases, sheet => sheet.Cell("A2").Value = XLError.NoValueAvailable)).Has("#N/A");

    [Fact]
    public void Hidden_rows_are_counted_in_a_warning() =>
        WarningsOf(Workbook(TwoCases, sheet => sheet.Rows(2, 3).Hide())).Has("2 hidden rows, from line 2");

    [Fact]
    public void A_hidden_case_is_worked() => Assert.Equal(BothWithDebit, FiguresOf(SecondHidden()));

    [Fact]
    public void Only_the_hidden_case_has_a_check() =>
        Assert.Equal(["B"], Batch(SecondHidden()).Json.Each("checks", "reference"));

    [Fact]
    public void A_hidden_case_has_its_check_when_the_batch_is_run_again()
    {
        var cases = SecondHidden();
        Batch(cases);

        var again = Batch(cases).Json;

        Assert.Equal(2, again.Number("alreadyRecorded"));
        Assert.Equal(1, again.Number("casesWithChecks"));
    }

    [Fact]
    public void A_hidden_case_s_record_keeps_its_check()
    {
        var id = ResultsOf(SecondHidden())[1].Text("id")!;

        var notices = Scratch.Json("audit", "show", id).Items("notices");

        Assert.Equal("check", Assert.Single(notices, notice => notice.Text("code") == "hidden-row").Text("level"));
    }

    [Fact]
    public void A_hidden_case_s_record_replays()
    {
        var id = ResultsOf(SecondHidden())[1].Text("id")!;

        Scratch.Run("audit", "replay", id).Expect(0);
    }

    [Fact]
    public void A_hidden_column_is_read() =>
        Assert.Equal(BothWithDebit, FiguresOf(Workbook(TwoCases, sheet => sheet.Column("F").Hide())));

    [Fact]
    public void A_hidden_column_gets_a_warning() =>
        WarningsOf(Workbook(TwoCases, sheet => sheet.Column("F").Hide())).Has("'pensionDebit' is hidden");

    [Fact]
    public void A_hidden_sheet_of_cases_gets_a_warning() =>
        WarningsOf(Workbook(TwoCases, sheet => sheet.CopyTo("Old").Hide())).Has("hidden sheet 'Old' was not read");

    [Theory]
    [InlineData(27)]
    [InlineData(31)]
    [InlineData(36)]
    [InlineData(50)]
    [InlineData(58)]
    [InlineData(71)]
    public void A_built_in_date_format_of_another_country_is_a_date(int id) =>
        Assert.Equal("2020-09-01", DateWith(format => format.NumberFormatId = id));

    [Theory]
    [InlineData("[$-F800]")]
    [InlineData(@"[$-F800]dddd\,\ mmmm\ dd\,\ yyyy")]
    [InlineData("[$-x-sysdate]")]
    [InlineData(@"[$-809]dd\ mmmm\ yyyy;@")]
    [InlineData("[$-411]ggge\"年\"m\"月\"")]
    public void A_date_format_with_a_locale_is_a_date(string code) =>
        Assert.Equal("2020-09-01", DateWith(format => format.Format = code));

    private string SecondHidden() => Workbook(TwoCases, sheet => sheet.Row(3).Hide());

    private string? DateWith(Action<IXLNumberFormat> setFormat)
    {
        var csv = LumpSums.Csv(LumpSums.Sound("A", on: "44075"));
        var cases = Workbook(csv, sheet => setFormat(sheet.Cell("C2").Style.NumberFormat));
        return ResultsOf(cases)[0].Get("inputs").Text("retirementDate");
    }
}
