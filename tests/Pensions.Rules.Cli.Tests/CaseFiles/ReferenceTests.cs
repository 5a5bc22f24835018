namespace Pensions.Rules.Cli.Tests.CaseFiles;

/// <summary>A case is recorded under the reference that its file shows, or not at all.</summary>
public sealed class ReferenceTests : CaseFileTest
{
    [Theory]
    [InlineData("12345", "\"SD\"00000000", "SD00012345")]
    [InlineData("12345", @"\S\D0;\-0;0;@", "SD12345")]
    [InlineData("12345", "\"No. \"General", "No. 12345")]
    [InlineData("12345", "00-00-00", "01-23-45")]
    [InlineData("12345", "[Blue]0\"/A\"_)", "12345/A")]
    [InlineData("12345", "#,##0", "12,345")]
    [InlineData("12345", "@", "12345")]
    [InlineData("12.5", "General", "12.5")]
    [InlineData("123456789012345", "0", "123456789012345")]
    [InlineData("X1", "\"SD\"@", "SDX1")]
    [InlineData("X1", "\"SD\"0000", "X1")]
    public void A_reference_is_read_as_its_format_shows_it(string stored, string format, string shown) =>
        Assert.Equal(shown, ResultsOf(Formatted(stored, format))[0].Text("reference"));

    [Theory]
    [InlineData("12.5", "0")]
    [InlineData("12345", "0.00E+00")]
    [InlineData("12345", "[<100]\"A\"0;\"B\"0")]
    [InlineData("12345", "0%")]
    [InlineData("44075", "d-mmm")]
    public void A_reference_that_shows_as_something_else_is_invalid(string stored, string format) =>
        ProblemOf(Formatted(stored, format)).Has("(reference)", "Format the column as text");

    [Theory]
    [InlineData("1234567890123456")]
    [InlineData("12345678901234567890")]
    public void A_number_longer_than_Excel_keeps_is_not_a_reference(string stored) =>
        ProblemOf(Formatted(stored, "0")).Has("digits may be lost");

    [Fact]
    public void A_number_that_Excel_has_shortened_in_CSV_is_not_a_reference() =>
        ProblemOf(Csv(LumpSums.Csv(LumpSums.Sound("1.23457E+15")))).Has("digits may be lost");

    [Fact]
    public void A_long_reference_in_text_is_kept() =>
        Assert.Equal(
            "1234567890123456",
            ResultsOf(Csv(LumpSums.Csv(LumpSums.Sound("1234567890123456"))))[0].Text("reference")
        );

    [Fact]
    public void A_file_with_no_reference_column_gets_a_warning() =>
        WarningsOf(Csv("section,retirementDate,pension,takeMaximum\n2008,2020-09-01,10000,yes"))
            .Has("no 'reference' column");

    [Fact]
    public void JSON_Lines_with_no_references_gets_a_warning()
    {
        const string Case = """{"section":"2008","retirementDate":"2020-09-01","pension":10000,"takeMaximum":true}""";

        WarningsOf(Scratch.Write("cases.jsonl", Case)).Has("No case has a 'reference'");
    }

    [Theory]
    [InlineData("QQ 12 34 56 C", "QQ 65 43 21 A")]
    [InlineData("Ann Smith", "Robert Jones")]
    [InlineData("A", "B")]
    [InlineData("M-1042", "M1043")]
    public void A_last_row_with_only_a_reference_is_a_failed_case(string first, string last) =>
        Assert.Equal(last, OnlyFailureOf(Csv(LumpSums.Csv(LumpSums.Sound(first), last))).Text("reference"));

    [Theory]
    [InlineData("QQ 12 34 56 C", "Prepared by payroll")]
    [InlineData("SD 1042", "Page 1")]
    [InlineData("M-1042", "Confidential")]
    public void Other_text_on_a_last_row_is_a_footnote(string first, string last)
    {
        var report = Batch(Csv(LumpSums.Csv(LumpSums.Sound(first), last))).Expect(0).Json;

        Assert.Single(report.Texts("warnings")).Has("1 line of text after line 2");
    }

    private string Formatted(string stored, string format) =>
        Workbook(LumpSums.Csv(LumpSums.Sound(stored)), sheet => sheet.Cell("A2").Style.NumberFormat.Format = format);
}
