using ClosedXML.Excel;

namespace Pensions.Rules.Cli.Tests.Exercises;

public sealed class FailedRowTests : ExerciseTest
{
    private const string PayHistory = """
        reference,event,dateOfBirth,lastDayOfEmployment,calculationDate,serviceYears,pay.employer,year,amount,cpiYear1
        A,retirement,01/05/1958,30/04/2019,01/05/2019,32,X,1,30000,-0.1%
        ,,,,,,X,2,lots,

        """;

    private static readonly string BadRow = Staff.Row("BAD", born: "31/09/1940");

    public static TheoryData<string, string> LostInCopy =>
        new()
        {
            { "merged", "failed.xlsx" },
            { "merged", "failed.csv" },
            { "unworked", "failed.xlsx" },
            { "unworked", "failed.csv" },
            { "long reference", "failed.xlsx" },
            { "long reference", "failed.csv" },
        };

    [Fact]
    public void Just_the_failed_rows_are_given_once_under_their_own_headings()
    {
        Run(Staff.Csv(Staff.Row("A"), BadRow), [.. TwoSums, .. FailedTo("failed.csv")]).Expect(2);

        Assert.Equal([Staff.Heading, BadRow], File.ReadAllLines(Scratch.At("failed.csv")));
    }

    [Fact]
    public void Once_corrected_they_complete_the_batch()
    {
        Run(Staff.Csv(Staff.Row("A"), BadRow), [.. OneSum, .. FailedTo("failed.csv")]);

        Run(File.ReadAllText(Scratch.At("failed.csv")).Replace("31/09", "08/09"), OneSum).Expect(0);

        Assert.Equal(["BAD", "A"], Scratch.Json("audit", "list").Each("records", "reference"));
    }

    [Fact]
    public void With_no_failure_an_earlier_file_does_not_stay()
    {
        Scratch.Write("failed.csv", Staff.Csv(BadRow));

        Run(Staff.Three, [.. OneSum, .. FailedTo("failed.csv")]).Expect(0);

        Assert.Equal([Staff.Heading], File.ReadAllLines(Scratch.At("failed.csv")));
    }

    [Fact]
    public void A_case_of_several_rows_is_given_whole_with_its_negative_numbers()
    {
        RunFile(
            "nhs-scotland/final-pay-control",
            Scratch.Write("pay.csv", PayHistory),
            "out.csv",
            FailedTo("failed.csv")
        );

        Assert.Equal(File.ReadAllLines(Scratch.At("pay.csv")), File.ReadAllLines(Scratch.At("failed.csv")));
    }

    [Theory]
    [MemberData(nameof(LostInCopy))]
    public void A_cell_whose_fault_a_copy_would_lose_still_fails(string fault, string failed)
    {
        var cases = Scratch.Sheet("cases.xlsx", LumpSums.Csv(LumpSums.Sound("A"), LumpSums.Sound("B")), sheet =>
            Spoil(sheet, fault)
        );
        RunFile(LumpSums.Calculation, cases, "out.csv", FailedTo(failed)).Expect(2);

        RunFile(LumpSums.Calculation, Scratch.At(failed), "out.csv").Expect(2).Error.Has("#RETYPE");
    }

    [Theory]
    [InlineData("B,2008,2020-09-01,10000,yes,2,500,", "failed.csv")]
    [InlineData("B,2008,2020-09-01,10000,yes,2000,,7", "failed.csv")]
    [InlineData("B,2008,2020-09-01,10000,yes,2000,,7", "failed.xlsx")]
    [InlineData("B,2008,2020-09-01,10000,yes,2000,,", "failed.csv")]
    public void A_row_that_is_too_wide_still_fails_on_its_own(string row, string failed)
    {
        var cases = Scratch.Write("cases.csv", LumpSums.Csv(LumpSums.Sound("A"), row));
        RunFile(LumpSums.Calculation, cases, "out.csv", FailedTo(failed)).Expect(2);

        RunFile(LumpSums.Calculation, Scratch.At(failed), "out.csv").Expect(2);

        Assert.Equal(1, Records);
    }

    [Fact]
    public void A_file_with_semicolons_keeps_them()
    {
        var cases = Staff.Csv(BadRow).Replace(',', ';');

        Run(cases, [.. OneSum, .. FailedTo("failed.csv")]);

        Assert.Equal(cases, File.ReadAllText(Scratch.At("failed.csv")).ReplaceLineEndings("\n"));
    }

    [Fact]
    public void A_file_that_may_have_decimal_commas_is_not_copied_into_a_workbook()
    {
        var ran = Run(Staff.Csv(BadRow).Replace(',', ';'), [.. OneSum, .. FailedTo("failed.xlsx")]);

        ran.Expect(2).Error.Has("decimal commas");
    }

    [Fact]
    public void A_workbook_says_what_is_wrong_on_a_second_sheet()
    {
        Run(Staff.Csv(Staff.Row("A"), BadRow), [.. OneSum, .. FailedTo("failed.xlsx")]);

        using var book = new XLWorkbook(Scratch.At("failed.xlsx"));
        book.Worksheet("What is wrong").Shown()[1].Has("2|3|BAD|", "not a day in the calendar");
    }

    [Fact]
    public void JSON_Lines_are_given_as_they_were()
    {
        var cases = Scratch.Write("cases.jsonl", Commutation.Case() + "\n{ oops\n");

        RunFile(Commutation.Calculation, cases, "out.csv", FailedTo("failed.jsonl"));

        Assert.Equal("{ oops\n", File.ReadAllText(Scratch.At("failed.jsonl")));
    }

    [Theory]
    [InlineData("staff.csv", "is the file being read")]
    [InlineData("out.csv", "two different files")]
    public void They_are_never_written_over_another_of_the_batch_s_files(string name, string cause)
    {
        Run(Staff.Three, [.. OneSum, .. FailedTo(name)]).Expect(2).Error.Has(cause);
    }

    private static void Spoil(IXLWorksheet sheet, string fault)
    {
        if (fault == "merged")
        {
            sheet.Range("F2:F3").Merge();
        }
        else if (fault == "unworked")
        {
            sheet.Cell("F3").FormulaA1 = "F2";
        }
        else
        {
            sheet.Cell("A3").Value = 12345678901234567d;
        }
    }

    private string[] FailedTo(string name) => ["--failed", Scratch.At(name)];
}
