namespace Pensions.Rules.Cli.Tests.CaseFiles;

/// <summary>Quotation marks and nil amounts in a CSV file of cases.</summary>
public sealed class TextCaseTests : CaseFileTest
{
    private const string WithRemarks = LumpSums.Heading + ",Remarks\n";

    [Theory]
    [InlineData("\"200\"0")]
    [InlineData("\"2,00\"0")]
    [InlineData(" \"200\" 0")]
    [InlineData("\"2\"0\"00\"")]
    [InlineData("\"\"2000")]
    public void Text_after_a_closing_quotation_mark_is_invalid(string debit) =>
        ProblemOf(WithDebit(debit)).Has("pensionDebit", "stray quotation mark");

    [Theory]
    [InlineData("2\"000")]
    [InlineData("2000\"")]
    public void A_quotation_mark_inside_an_amount_is_invalid(string debit) =>
        ProblemOf(WithDebit(debit)).Has("is not an amount");

    [Theory]
    [InlineData("\"2000\"")]
    [InlineData(" \"2,000\" ")]
    [InlineData("=\"2000\"")]
    public void A_quoted_amount_is_read(string debit) =>
        Assert.Equal(LumpSums.WithDebit, FiguresOf(WithDebit(debit))[0]);

    [Theory]
    [InlineData("\"Big\" Jim")]
    [InlineData("5\" file")]
    [InlineData("\"He said \"\"no\"\"\"")]
    [InlineData("\"Two\nlines\"")]
    [InlineData("\"Flat 1, Rose Court, 2 High Street,\nLeith, Edinburgh, Midlothian, Scotland, UK\"")]
    [InlineData("\"Ends with a break\n\"")]
    public void Quotation_marks_in_a_column_that_is_not_read_do_no_harm(string remark) =>
        Assert.Equal(2, FiguresOf(Remarked(remark, remark)).Length);

    [Theory]
    [InlineData("\"", "\"")]
    [InlineData("\"one", "\"two")]
    [InlineData("one", "\"two")]
    [InlineData("\"one", "two\"")]
    public void A_quotation_mark_that_is_left_open_stops_the_run(string first, string second) =>
        RefusalOf(Remarked(first, second)).Has("never closed");

    [Theory]
    [InlineData("£-")]
    [InlineData("\" £-   \"")]
    [InlineData("£ -")]
    public void Accounting_nil_is_nil(string debit) =>
        Assert.Equal(LumpSums.WithoutDebit, FiguresOf(WithDebit(debit))[0]);

    [Fact]
    public void A_dash_alone_is_not_taken_for_nil() => ProblemOf(WithDebit("-")).Has("is not an amount");

    [Theory]
    [InlineData("2,000")]
    [InlineData("£2,050.50")]
    public void An_amount_that_its_comma_splits_into_two_cells_is_invalid(string debit) =>
        ProblemOf(Csv(LumpSums.Csv($"A,2008,2020-09-01,10000,yes,{debit}")))
            .Has("pensionDebit", $"{debit} has been split");

    [Fact]
    public void A_reference_on_two_rows_gets_a_warning() =>
        WarningsOf(Csv(LumpSums.Csv(LumpSums.Sound("A"), LumpSums.Sound("B"), LumpSums.Sound("A"))))
            .Has("repeated in 1 row, first on line 4");

    [Fact]
    public void References_that_differ_get_none() => Assert.Equal("", WarningsOf(Csv(TwoCases)));

    private string WithDebit(string debit) => Csv(LumpSums.Csv(LumpSums.Sound("A", debit), LumpSums.Sound("B")));

    /// <summary>The file does not end with a line break.</summary>
    private string Remarked(string first, string second) =>
        Csv($"{WithRemarks}{LumpSums.Sound("A")},{first}\n{LumpSums.Sound("B")},{second}");
}
