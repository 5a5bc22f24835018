using System.IO.Compression;
using Pensions.Rules.Application.Presentation;
using Pensions.Rules.Tests.Language;

namespace Pensions.Rules.Tests.Phrasing;

/// <summary>Which lines a sheet shows, and what it says of calls and stops.</summary>
public class WorkingSheetTests
{
    private static readonly Release Callee = LanguageTwo.Workflow(
        """
        { "let": "x", "label": "Doubled", "be": "months * 2" },
        { "stop": "not-permitted", "when": "x > 20", "code": "long", "message": "It is too long." }
        """,
        "test/callee"
    );

    [Fact]
    public void A_constant_is_listed_apart_from_the_lines()
    {
        var sheet = SheetOf("""{ "let": "x", "be": "pension * f.rate" }""");

        Assert.Equal(["X"], Shown(sheet));
        Assert.Equal([new SheetConstant("Rate", "0.220", null)], sheet.Constants);
    }

    [Fact]
    public void A_call_that_is_detail_folds_with_the_lines_beneath_it()
    {
        var sheet = SheetOf(
            """{ "let": "c", "call": "test/callee", "detail": true }, { "let": "x", "be": "c.x + 1" }"""
        );

        Assert.Equal([true, true, false], sheet.Lines.Select(line => line.Line.IsDetail));
    }

    [Fact]
    public void The_stop_that_ends_a_case_shows_under_its_headings_though_they_are_detail()
    {
        var sheet = SheetOf("""{ "let": "x", "call": "test/callee", "with": { "months": "11" }, "detail": true }""");

        Assert.Equal(["X", "Outcome"], Shown(sheet));
    }

    [Fact]
    public void A_stop_that_is_handled_says_so()
    {
        var sheet = SheetOf("""{ "let": "x", "call": "test/callee", "with": { "months": "11" }, "catch": true }""");

        Assert.Equal("22 is more than 20. This stop was handled, so the working goes on.", sheet.Lines[^1].Sum);
    }

    [Fact]
    public void A_call_that_handles_a_stop_gives_its_reason()
    {
        var sheet = SheetOf("""{ "let": "x", "call": "test/callee", "with": { "months": "11" }, "catch": true }""");

        sheet.Lines[0].Sum!.Has("It gave no figure", "It is too long.");
    }

    [Fact]
    public void A_stop_that_is_handled_folds_with_its_call()
    {
        var sheet = SheetOf(
            """{ "let": "x", "call": "test/callee", "with": { "months": "11" }, "catch": true, "detail": true }"""
        );

        Assert.Empty(Shown(sheet));
    }

    [Theory]
    [InlineData("on", null)]
    [InlineData("addYears(on, 1)", "Worked on the rules and factors of 31 January 2021.")]
    public void A_call_says_its_date_only_if_that_is_another(string date, string? said)
    {
        var sheet = SheetOf($$"""{ "let": "x", "call": "test/callee", "with": { "on": "{{date}}" } }""");

        Assert.Equal(said, sheet.Lines[0].Sum);
    }

    [Fact]
    public void An_interpolated_factor_shows_both_cells_and_the_fraction()
    {
        var sheet = SheetOf("""{ "let": "x", "table": "f.AGES", "row": "60.25", "interpolate": true }""");

        Assert.Equal(
            ["AGES, age 60", "AGES, age 61", "0.850 + (0.900 − 0.850) × 0.25"],
            sheet.Lines.Select(line => line.Sum)
        );
    }

    [Fact]
    public void A_search_says_what_ends_it()
    {
        var sheet = SheetOf("""{ "let": "x", "each": "n", "from": "1", "to": "9", "until": "n > 2", "yield": "n" }""");

        Assert.Equal("taken in turn for each number from 1 to 9, until ‘n’ is more than 2", sheet.Lines[0].Line.Worked);
    }

    [Fact]
    public void A_turn_with_nothing_to_show_loses_its_heading()
    {
        var sheet = SheetOf(
            """
            { "let": "x", "each": "n", "from": "1", "to": "2", "yield": "y",
              "steps": [{ "let": "y", "be": "n * 2", "detail": true }] }
            """
        );

        Assert.Empty(Shown(sheet));
    }

    [Fact]
    public void An_amount_that_only_repeats_one_above_is_folded_unless_it_is_the_answer()
    {
        var sheet = SheetOf(
            """
            { "let": "a", "be": "pension * 2" }, { "let": "b", "be": "a + 0" }, { "let": "x", "be": "b" }
            """
        );

        Assert.Equal(["A", "X"], Shown(sheet));
    }

    [Fact]
    public void An_amount_that_repeats_one_which_is_folded_is_shown()
    {
        var sheet = SheetOf(
            """
            { "let": "a", "be": "pension * 2", "detail": true }, { "let": "b", "be": "a" }, { "let": "x", "be": "b * 2" }
            """
        );

        Assert.Equal(["B", "X"], Shown(sheet));
    }

    [Fact]
    public void A_record_of_the_first_format_gains_its_sums()
    {
        using var scratch = new Scratch();
        ZipFile.ExtractToDirectory(Repository.At("tests/Pensions.Rules.Tests/Fixtures/format-1.zip"), scratch.Folder);
        var ids = scratch.Json("audit", "list", "--calculation", Members.Calculation).Each("records", "id");

        var sums = ids.SelectMany(id => scratch.Json("audit", "show", id).Each("trace", "worked"));

        Assert.Contains("£5,794.00 × 7.627", sums);
    }

    private static WorkingSheet SheetOf(string steps) =>
        new(Working.Of(Workbench.Evaluate("{}", LanguageTwo.Workflow(steps), Callee)));

    private static IEnumerable<string> Shown(WorkingSheet sheet) =>
        sheet.Lines.Where(line => !line.IsFolded).Select(line => line.Label);
}
