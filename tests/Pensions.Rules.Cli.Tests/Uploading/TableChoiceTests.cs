namespace Pensions.Rules.Cli.Tests.Uploading;

/// <summary>How titles and remembered schemes decide which table is which.</summary>
public sealed class TableChoiceTests : IDisposable
{
    private const string NewSet = "test/new";

    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("Table INVCOMM1: inverse commutation")]
    [InlineData("NHS Scotland\n\nINVCOMM1 - inverse commutation, unisex")]
    [InlineData("Table 3: invcomm1")]
    [InlineData("Table INVCOMM1 (not to be used for TRIV1)")]
    public void A_title_that_names_a_table_selects_it(string title)
    {
        var report = scratch.Json(["release", "import", .. Titled("download.csv", title)]);

        Assert.Equal(["INVCOMM1"], report.Texts("items"));
    }

    [Theory]
    [InlineData("Factors for INVCOMM1 and TRIV1")]
    [InlineData("Table INVCOMM2, which replaces INVCOMM1")]
    [InlineData("Table INVCOMM10")]
    public void A_title_that_leaves_doubt_selects_nothing(string title) =>
        scratch.Refusal(Titled("download.csv", title)).Has("download.csv", "does not say which table");

    [Fact]
    public void A_title_with_no_table_below_it_is_refused_for_that()
    {
        var file = scratch.Write("download.csv", "Table INVCOMM1\nAge,Factor\n");

        scratch.Refusal(file, "--set", Commutation.Set, "--effective-from", "2190-01-01").Has("[not-a-table]");
    }

    [Fact]
    public void A_title_that_disagrees_with_its_file_is_a_warning()
    {
        var ran = scratch.Run(["release", "import", .. Titled("INVCOMM1.csv", "Table TRIV1")]);

        ran.Expect(0).Output.Has("Its title names TRIV1, but it was taken for INVCOMM1. [title-differs]");
    }

    [Theory]
    [InlineData("INVCOMM1.csv", "INVCOMM1_copy.csv")]
    [InlineData("new/INVCOMM1.csv", "old/INVCOMM1.csv")]
    public void The_choice_that_is_suggested_between_two_files_settles_it(string first, string second)
    {
        var rival = scratch.Write(second, "Table INVCOMM1\n" + Commutation.Table(11));
        string[] files = [.. Titled(first, "Table INVCOMM1"), rival];
        var suggested = scratch.Refusal(files).Split(" or --table ")[1].TrimEnd().TrimEnd('.');

        var report = scratch.Json(["release", "import", .. files, "--table", suggested]);

        Assert.Equal(["INVCOMM1"], report.Texts("items"));
    }

    [Theory]
    [InlineData("INVCOMM1 (1).csv", "'INVCOMM1=INVCOMM1 (1)'")]
    [InlineData("GAD's $HOME.csv", @"'INVCOMM1=GAD'\''s $HOME'")]
    public void A_suggested_choice_is_quoted_for_the_shell(string name, string quoted)
    {
        var rival = scratch.Write("INVCOMM1.csv", Commutation.Table(11));

        scratch.Refusal([.. Titled(name, "Table INVCOMM1"), rival]).Has($"--table {quoted}.");
    }

    [Fact]
    public void Titles_find_new_tables_on_sheets_with_other_names()
    {
        var book = scratch.Workbook("issue.xlsx", book =>
        {
            book.AddWorksheet("Sheet1").Put(Workbooks.Cells("Table B2\n" + Commutation.Table(11)));
            book.AddWorksheet("Sheet2").Put(Workbooks.Cells("Table A1\n" + Commutation.Table(10)));
        });

        scratch.Release([.. ForNewSet(book, "2020-01-01"), "--table", "A1", "--table", "B2"]);

        Assert.Equal(10m, FactorAt79("A1", "2020-01-01"));
    }

    [Fact]
    public void A_remembered_scheme_lets_the_next_workbook_match_itself()
    {
        scratch.Release([.. NamingEachSheet(), "--remember-scheme"]);

        scratch.Release(ForNewSet(Gad(at79: 10.1m), "2021-01-01"));

        Assert.Equal(10.1m, FactorAt79("A1", "2021-01-01"));
    }

    [Fact]
    public void A_scheme_is_not_remembered_unless_that_is_asked_for()
    {
        scratch.Release(NamingEachSheet());

        scratch.Refusal(ForNewSet(Gad(at79: 10.1m), "2021-01-01")).Has("not known as that of");
    }

    [Fact]
    public void A_scheme_can_be_remembered_with_figures_that_are_in_force()
    {
        scratch.Release(NamingEachSheet());

        var ran = scratch.Run(["release", "import", .. NamingEachSheet(), "--remember-scheme"]);

        ran.Expect(0).Output.Has("(draft)", "[new-scheme]");
    }

    [Fact]
    public void A_file_with_no_scheme_has_none_to_remember() =>
        scratch.Refusal([.. scratch.Reissue(10), "--remember-scheme"]).Has("no scheme to remember");

    public void Dispose() => scratch.Dispose();

    private static string[] ForNewSet(string file, string from) => [file, "--set", NewSet, "--effective-from", from];

    private string[] NamingEachSheet() =>
        [.. ForNewSet(Gad(at79: 10), "2020-01-01"), "--table", "A1=x-101", "--table", "B2=x-102"];

    private string Gad(decimal at79) => scratch.Workbook("gad.xlsx", book =>
        {
            book.AddWorksheet("x-101").Block("Other", "1-101", "First", Workbooks.Cells(Commutation.Table(at79)));
            book.AddWorksheet("x-102").Block("Other", "1-102", "Second", Workbooks.Cells(Commutation.Table(12)));
        });

    private decimal FactorAt79(string table, string on) =>
        scratch.Json("factor", NewSet, table, "--on", on, "--row", "79").Number("value");

    private string[] Titled(string name, string title) =>
        [
            scratch.Write(name, $"{title}\n{Commutation.Table(10)}"),
            "--set",
            Commutation.Set,
            "--effective-from",
            "2190-01-01",
        ];
}
