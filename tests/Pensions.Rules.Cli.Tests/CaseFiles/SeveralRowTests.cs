namespace Pensions.Rules.Cli.Tests.CaseFiles;

/// <summary>A case that runs over several rows, here lines 2 to 5.</summary>
public sealed class SeveralRowTests : CaseFileTest
{
    private const string Case = """
        reference,event,dateOfBirth,lastDayOfEmployment,calculationDate,serviceYears,cpiYear1,cpiYear2,cpiYear3,pay.employer,year,amount
        X,retirement,1958-05-01,2019-04-30,2019-05-01,32,2%,2%,2%,B,4,20000
        X,,,,,,,,,B,3,28000
        X,,,,,,,,,B,2,30000
        X,,,,,,,,,B,1,32000
        """;

    private protected override string Calculation => "nhs-scotland/final-pay-control";

    [Theory]
    [InlineData("20000", "2oooo", 2)]
    [InlineData("30000", "3oooo", 4)]
    [InlineData("30000", "\"300\"00", 4)]
    [InlineData("32000", "-1", 5)]
    [InlineData("B,3,28000", "B,3,", 3)]
    [InlineData("B,3,28000", "B,3,28,000", 3)]
    [InlineData("X,,,,,,,,,B,2", "X,,,,,33,,,,B,2", 4)]
    public void A_bad_cell_is_reported_on_its_own_line(string old, string now, int line) =>
        Assert.Equal(line, OnlyFailureOf(Csv(With(old, now))).Number("line"));

    [Fact]
    public void The_results_give_each_problem_its_line()
    {
        var messages = ResultsOf(TwoBadCells())[0].Each("notices", "message");

        Assert.Equal(["Line 3", "Line 5"], messages.Select(message => message.Split(':')[0]));
    }

    [Fact]
    public void The_report_names_the_line_of_a_later_problem() => ProblemOf(TwoBadCells()).Has("Line 5: ");

    [Fact]
    public void The_case_s_own_cells_may_be_merged_down_its_rows()
    {
        var cases = Workbook(Case, sheet =>
        {
            sheet.Range("A2:A5").Merge();
            sheet.Range("C2:C5").Merge();
            sheet.Cell("F4").Value = 32;
        });

        var result = Assert.Single(ResultsOf(cases));

        Assert.Equal(4, result.Get("inputs.pay").GetArrayLength());
    }

    [Fact]
    public void An_item_s_cell_may_not_be_merged()
    {
        var failure = OnlyFailureOf(Workbook(Case, sheet => sheet.Range("L3:L4").Merge()));

        Assert.Equal(4, failure.Number("line"));
        failure.Text("message")!.Has("pay.3.amount", "L3:L4");
    }

    [Fact]
    public void One_hidden_row_gives_the_case_a_check()
    {
        var report = Batch(Workbook(Case, sheet => sheet.Row(4).Hide())).Json;

        Assert.Single(report.Each("checks", "message")).Has("1 hidden row, on line 4");
    }

    [Fact]
    public void A_reference_that_cannot_be_read_stops_the_run()
    {
        var cases = Workbook(Case);
        Workbooks.RewriteCell(cases, "A5", "<x:f>A4</x:f>");

        RefusalOf(cases).Has("line 5", "which rows make up each case");
    }

    private static string With(string old, string now) => Case.Replace(old, now, StringComparison.Ordinal);

    private string TwoBadCells() => Csv(With("28000", "x").Replace("32000", "y", StringComparison.Ordinal));
}
