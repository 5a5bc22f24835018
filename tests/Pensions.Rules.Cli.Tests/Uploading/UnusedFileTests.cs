using ClosedXML.Excel;

namespace Pensions.Rules.Cli.Tests.Uploading;

/// <summary>Each file and sheet that is given to an import is used, refused by name, or reported.</summary>
public sealed class UnusedFileTests : IDisposable
{
    private static readonly string[] ForTheSet = ["--set", Commutation.Set, "--effective-from", "2190-01-01"];

    private readonly Scratch scratch = new();

    [Fact]
    public void A_table_beside_a_workflow_is_refused_by_name_if_it_has_no_set()
    {
        var rules = RulesWith("INVCOMM1.csv", Commutation.Table(10));

        scratch.Refusal(rules).Has("INVCOMM1.csv", "--set");
    }

    [Fact]
    public void A_table_beside_a_workflow_is_imported_with_it()
    {
        var rules = RulesWith("INVCOMM1.csv", Commutation.Table(10));

        var report = scratch.Json(["release", "import", rules, .. ForTheSet]);

        Assert.Equal(["INVCOMM1"], report.Get("others.0").Texts("items"));
    }

    [Fact]
    public void A_table_beside_a_workflow_is_reported_by_a_check_of_the_rules()
    {
        var rules = RulesWith("INVCOMM1.csv", Commutation.Table(10));

        scratch.Run("rules", "check", rules).Expect(0).Output.Has("INVCOMM1.csv", "[file-ignored]");
    }

    [Fact]
    public void A_misnamed_JSON_file_is_a_warning_for_the_approver()
    {
        var draft = scratch.Draft(RulesWith("examples (1).json", "[]"), "--effective-from", "2190-01-01");

        var refusal = scratch.Run("release", "approve", draft, "--as", "approver").Expect(2);

        refusal.Error.Has("examples (1).json", "[file-ignored]");
    }

    [Fact]
    public void Examples_with_no_workflow_are_named_in_the_refusal() =>
        scratch.Refusal(scratch.Write("examples.json", "[]")).Has("examples.json: Examples need their workflow");

    [Theory]
    [InlineData("TRIV1.txt")]
    [InlineData("~TRIV1.csv")]
    public void A_file_that_a_search_passes_over_is_reported(string name)
    {
        scratch.Write("issue/INVCOMM1.csv", Commutation.Table(10));
        var other = scratch.Write("issue/" + name, Commutation.Table(10));

        Assert.Equal([other], Import(scratch.At("issue")).Each("leftOut", "file"));
    }

    [Fact]
    public void A_folder_that_is_too_deep_to_search_is_reported()
    {
        scratch.Write("issue/INVCOMM1.csv", Commutation.Table(10));
        scratch.Write("issue/1/2/3/4/5/6/7/8/9/TRIV1.csv", Commutation.Table(10));

        Assert.Single(Import(scratch.At("issue")).Each("leftOut", "reason")).Has("at most 8 deep");
    }

    [Fact]
    public void A_folder_with_nothing_to_read_is_refused_even_beside_a_good_file()
    {
        scratch.Write("scans/TRIV1.pdf", "%PDF");

        scratch.Refusal([scratch.At("scans"), .. scratch.Reissue(10)]).Has("TRIV1.pdf");
    }

    [Fact]
    public void A_read_me_needs_no_reason_at_approval()
    {
        var rules = RulesWith("README.md", "What changed");
        var draft = scratch.Draft(rules, "--effective-from", "2190-01-01");

        scratch.Run("release", "approve", draft, "--as", "approver").Expect(0);
    }

    [Fact]
    public void A_file_that_no_named_table_is_in_is_a_warning()
    {
        var other = scratch.Write("other.csv", Commutation.Table(11));

        var ran = scratch.Run(["release", "import", other, .. scratch.Reissue(10), "--table", "INVCOMM1"]);

        ran.Expect(0).Output.Has("other.csv was left out", "[file-ignored]");
    }

    [Fact]
    public void An_unused_file_is_reported_when_nothing_changes()
    {
        var other = scratch.Write("other.csv", Commutation.Table(11));
        scratch.Draft(scratch.Reissue(10));

        var ran = scratch.Run(["release", "import", other, .. scratch.Reissue(10), "--table", "INVCOMM1"]);

        ran.Expect(0).Output.Has("Nothing has changed", "Left out", "other.csv");
    }

    [Fact]
    public void A_hidden_sheet_is_reported() =>
        Assert.Equal(["TRIV1"], Import(WorkbookWithHiddenSheet()).Get("leftOut.0").Texts("sheets"));

    [Fact]
    public void A_hidden_sheet_is_reported_by_an_inspection() =>
        scratch.Run("release", "inspect", WorkbookWithHiddenSheet()).Output.Has("'TRIV1': Hidden sheets are not read");

    [Fact]
    public void The_rest_of_GADs_workbook_is_reported()
    {
        var book = scratch.Workbook("gad.xlsx", book =>
        {
            book.AddWorksheet("x-504").Block("NHSPS_S", "1-504A", "Inverse", Table());
            book.AddWorksheet("x-999").Block("NHSPS_S", "1-999", "Unrelated", Table());
            book.AddWorksheet("Extra").Put(Table());
        });

        var sheets = Import(book).Items("leftOut").SelectMany(each => each.Texts("sheets"));

        Assert.Equal(["x-999", "Extra"], sheets);
    }

    public void Dispose() => scratch.Dispose();

    private static IEnumerable<XLCellValue[]> Table() => Workbooks.Cells(Commutation.Table(10));

    private JsonElement Import(string path) => scratch.Json(["release", "import", path, .. ForTheSet]);

    private string WorkbookWithHiddenSheet() => scratch.Workbook("issue.xlsx", book =>
        {
            book.AddWorksheet("INVCOMM1").Put(Table());
            book.AddWorksheet("TRIV1").Put(Table()).Hide();
        });

    private string RulesWith(string name, string text)
    {
        var rules = scratch.EditedRules(Commutation.Rules, ("Conversion factor", "Factor for the conversion"));
        File.WriteAllText(Path.Combine(rules, name), text);
        return rules;
    }
}
