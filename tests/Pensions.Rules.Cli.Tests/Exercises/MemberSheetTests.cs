using System.IO.Compression;

namespace Pensions.Rules.Cli.Tests.Exercises;

public sealed class MemberSheetTests : ExerciseTest
{
    [Fact]
    public void Each_recorded_case_has_a_sheet_named_for_its_reference_and_scenario()
    {
        var sheets = SheetsOf(Staff.Csv(Staff.Row("S-1"), Staff.Row("BAD", born: "?")), TwoSums);

        Assert.Equal(["S-1_5000", "S-1_10000"], sheets.Keys.Select(name => name[..name.LastIndexOf('_')]));
    }

    [Fact]
    public void A_sheet_has_the_scheme_the_figure_the_checks_and_the_inputs_before_its_working()
    {
        var sheet = SheetsOf(Staff.Csv(Staff.Row("S-1")), [.. TwoSums, .. PastReview]).Values.First();

        sheet[..sheet.IndexOf("<h2>Working", StringComparison.Ordinal)]
            .Has("Scotland", "<dd>S-1", "This is a quote", "£513.82", "due for review", "8 September 1940");
    }

    [Fact]
    public void A_sheet_needs_no_other_file()
    {
        var sheet = SheetsOf(Staff.Three, OneSum).Values.First();

        Assert.DoesNotMatch("(href|src)=|url\\(|@import|<script", sheet);
    }

    [Fact]
    public void A_reference_can_be_neither_markup_nor_a_path()
    {
        var (name, sheet) = Assert.Single(SheetsOf(Staff.Csv(Staff.Row("../</style><em>1")), OneSum));

        Assert.Matches("^[A-Za-z0-9_-]+[.]html$", name);
        sheet.Lacks("<em>");
        Assert.Equal(2, sheet.Split("</style>").Length);
    }

    [Fact]
    public void A_sheet_says_that_its_record_has_since_been_made_void()
    {
        var cases = Staff.Csv(Staff.Row("S-1"));
        Run(cases, OneSum);
        Scratch.Json("audit", "void", Results[1].Split(',')[1], "--reason", "Wrong member");

        Assert.Single(SheetsOf(cases, OneSum)).Value.Has("This record is void");
    }

    [Fact]
    public void An_erased_member_has_no_sheet()
    {
        Run(Staff.Three, OneSum);
        Scratch.Json("audit", "erase", "--reference", "S-2", "--reason", "Asked");

        Assert.Equal(["S-1", "S-3"], SheetsOf(Staff.Three, OneSum).Keys.Select(name => name.Split('_')[0]));
    }

    private OrderedDictionary<string, string> SheetsOf(string cases, string[] options)
    {
        Run(cases, [.. options, "--sheets", Scratch.At("sheets.zip")]);
        using var zip = ZipFile.OpenRead(Scratch.At("sheets.zip"));
        return new(
            zip.Entries.Select(entry => KeyValuePair.Create(entry.FullName, new StreamReader(entry.Open()).ReadToEnd()))
        );
    }
}
