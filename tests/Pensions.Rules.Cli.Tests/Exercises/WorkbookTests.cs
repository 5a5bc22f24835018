using System.IO.Compression;
using System.Xml.Linq;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace Pensions.Rules.Cli.Tests.Exercises;

public sealed class WorkbookTests : ExerciseTest
{
    private static readonly string Cases = Staff.Csv(
        Staff.Row("S-1", "=Ann"),
        Staff.Row("OLD", team: "", born: "08/09/1915"),
        Staff.Row("BAD", born: "31/09/1940")
    );

    [Fact]
    public void The_plain_sheet_stays_first()
    {
        using var book = Workbook();

        Assert.Equal(
            ["Cases", "Summary", "Inputs and results", "Needs attention"],
            book.Worksheets.Select(sheet => sheet.Name)
        );
        Assert.StartsWith(
            "reference|id|outcome|additionalPension|",
            book.Worksheet(1).Shown()[0],
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void The_summary_has_totals_by_scenario_and_group_as_money()
    {
        using var book = Workbook();

        var rows = book.Worksheet("Summary").Shown();

        Assert.Contains(rows, row => row.EndsWith("£5,000.00|All|3|1|£513.82", StringComparison.Ordinal));
        Assert.Contains(rows, row => row.EndsWith("£10,000.00|Estates|2|1|£1,027.64", StringComparison.Ordinal));
    }

    [Fact]
    public void A_group_with_no_figure_has_no_total()
    {
        using var book = Workbook();

        Assert.Contains(book.Worksheet("Summary").Shown(), row =>
            row.EndsWith("|(left empty)|1|0", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void The_summary_says_what_is_left_out_and_what_was_used()
    {
        using var book = Workbook();

        string.Join('\n', book.Worksheet("Summary").Shown())
            .Has(
                "leave out 2 cases that failed and 2 cases with no figure",
                "Scenario|Calculated|Refer|Failed, and not recorded",
                "were due for review",
                $"{Commutation.Set}|Factors|29 October 2018|",
                "Store: s"
            );
    }

    [Fact]
    public void The_inputs_are_beside_the_results()
    {
        using var book = Workbook();

        book.Worksheet("Inputs and results")
            .Shown()[1]
            .Has("S-1|=Ann|Estates|", "|08/09/1940|09/09/2019|£5,000.00|Calculated|£513.82");
    }

    [Fact]
    public void Only_the_cases_that_need_a_person_are_listed_for_attention()
    {
        using var book = Workbook();

        var references = book.Worksheet("Needs attention").Column(1).CellsUsed().Select(cell => cell.GetString());

        Assert.Equal(["Reference", "OLD", "OLD", "BAD", "BAD"], references);
    }

    [Fact]
    public void Every_sheet_s_heading_is_frozen()
    {
        using var book = Workbook();

        Assert.All(book.Worksheets, sheet => Assert.Equal(1, sheet.SheetView.SplitRow));
    }

    [Fact]
    public void The_summary_prints_one_page_wide()
    {
        using var book = Workbook();

        Assert.Equal(1, book.Worksheet("Summary").PageSetup.PagesWide);
    }

    [Fact]
    public void It_is_valid_by_the_standard_s_schema()
    {
        Workbook().Dispose();
        using var document = SpreadsheetDocument.Open(Scratch.At("out.xlsx"), isEditable: false);

        Assert.Empty(
            new OpenXmlValidator().Validate(document).Select(error => $"{error.Path?.XPath}: {error.Description}")
        );
    }

    [Fact]
    public void Every_cell_has_its_address_and_none_is_a_formula()
    {
        Workbook().Dispose();
        using var zip = ZipFile.OpenRead(Scratch.At("out.xlsx"));

        var sheets = zip.Entries.Where(entry => entry.FullName.StartsWith("xl/worksheets/", StringComparison.Ordinal));
        var elements = sheets
            .SelectMany(sheet => XDocument.Load(sheet.Open()).Descendants())
            .ToLookup(each => each.Name.LocalName);

        Assert.NotEmpty(elements["c"]);
        Assert.All(elements["c"], cell => Assert.NotNull(cell.Attribute("r")));
        Assert.Empty(elements["f"]);
    }

    [Fact]
    public void Results_that_are_given_back_as_cases_are_not_recorded_again()
    {
        RunTo("first.xlsx", Staff.Three, OneSum);

        RunFile(Commutation.Calculation, Scratch.At("first.xlsx"), "out.csv").Expect(2);

        Assert.Equal(3, Records);
    }

    private XLWorkbook Workbook()
    {
        RunTo("out.xlsx", Cases, [.. TwoSums, .. PastReview, "--keep", "Name", "--group-by", "Team"]).Expect(2);
        return new XLWorkbook(Scratch.At("out.xlsx"));
    }
}
