using ClosedXML.Excel;

namespace Pensions.Rules.Cli.Tests;

/// <summary>How a batch counts and shows the checks on its cases, and those about its factors.</summary>
public sealed class BatchCheckTests : IDisposable
{
    private const string FactorsDue = "due for review";

    /// <summary>Its factors are past their review date, and it has no check of its own.</summary>
    private static readonly string Late = Commutation.Case(on: "2024-09-09");

    private static readonly string OneDoubtful = LumpSums.Csv(LumpSums.Sound("A"), LumpSums.Doubtful("B"));

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_report_lists_only_the_doubtful_case()
    {
        var row = Assert.Single(scratch.Json(Batch(OneDoubtful)).Items("checks"));

        Assert.Equal("B", row.Text("reference"));
        Assert.Equal(3, row.Number("line"));
        row.Text("message")!.Has(LumpSums.Doubt);
    }

    [Fact]
    public void The_text_gives_the_checks_before_the_totals()
    {
        var text = scratch.Run(Batch(OneDoubtful)).Expect(0).Output;

        text.Split("Totals")[0].Has("Check before use: 1 case", "Line 3 (B)");
    }

    [Fact]
    public void Sound_cases_are_not_questioned() =>
        scratch.Run(Batch(LumpSums.Csv(LumpSums.Sound("A")))).Output.Lacks("Check before use");

    [Fact]
    public void Every_doubtful_case_is_counted_and_a_hundred_are_listed()
    {
        var report = scratch.Json(Batch(ManyDoubtful(620)));

        Assert.Equal(620, report.Number("casesWithChecks"));
        Assert.Equal(100, report.Get("checks").GetArrayLength());
    }

    [Fact]
    public void A_list_that_is_cut_short_says_so() =>
        scratch.Run(Batch(ManyDoubtful(11))).Output.Has("11 cases", "the first 10");

    [Fact]
    public void A_batch_that_is_run_again_has_the_same_checks()
    {
        var first = scratch.Json(Batch(OneDoubtful));

        var second = scratch.Json(Batch(OneDoubtful));

        Assert.Equal(0, second.Number("recorded"));
        Assert.Equal(first.Get("checks").GetRawText(), second.Get("checks").GetRawText());
    }

    [Fact]
    public void A_workbook_of_results_has_checks_for_the_doubtful_case_alone()
    {
        scratch.Json(Batch(OneDoubtful, "out.xlsx"));

        using var book = new XLWorkbook(scratch.At("out.xlsx"));
        var column = book.Worksheet(1).LastColumnUsed()!.ColumnLeft();
        Assert.Equal("checks", column.Cell(1).GetString());
        Assert.Equal("", column.Cell(2).GetString());
        column.Cell(3).GetString().Has(LumpSums.Doubt);
    }

    [Fact]
    public void JSON_Lines_has_a_list_of_checks_on_every_line()
    {
        scratch.Json(Batch(OneDoubtful, "out.jsonl"));

        var results = File.ReadLines(scratch.At("out.jsonl")).Select(line => JsonElement.Parse(line));
        Assert.Equal([0, 1], results.Select(result => result.Get("checks").GetArrayLength()));
    }

    [Fact]
    public void A_check_about_the_factors_is_given_once_with_its_count()
    {
        var check = Assert.Single(scratch.Json(LateBatch()).Items("factorChecks"));

        Assert.Equal("factors-may-be-superseded", check.Text("code"));
        Assert.Equal(2, check.Number("cases"));
    }

    [Fact]
    public void A_check_about_the_factors_is_counted_when_the_date_is_overridden() =>
        Assert.Equal(
            2,
            scratch.Json([.. LateBatch(), "--effective-date", "2020-01-01"]).Number("factorChecks.0.cases")
        );

    [Fact]
    public void A_check_about_the_factors_makes_no_case_doubtful() =>
        Assert.Equal(0, scratch.Json(LateBatch()).Number("casesWithChecks"));

    [Fact]
    public void A_check_about_the_factors_stays_out_of_the_checks_column()
    {
        scratch.Json(LateBatch());

        var row = File.ReadAllLines(scratch.At("out.csv"))[1];
        row.Has(FactorsDue);
        Assert.Equal("", row.Split(',')[^2]);
    }

    [Fact]
    public void The_text_shows_checks_about_the_factors_apart() =>
        scratch.Run(LateBatch()).Output.Has("Check the factors", "2 cases: Factors of");

    private static string ManyDoubtful(int count) =>
        LumpSums.Csv(Enumerable.Range(1, count).Select(number => LumpSums.Doubtful($"M-{number}")));

    private string[] Batch(string csv, string output = "out.csv") =>
        ["batch", LumpSums.Calculation, scratch.Write("cases.csv", csv), "--out", scratch.At(output)];

    private string[] LateBatch()
    {
        var cases = scratch.Write("cases.jsonl", $"{Late}\n{Late}\n{Commutation.Case()}\n");
        return ["batch", Commutation.Calculation, cases, "--out", scratch.At("out.csv")];
    }
}
