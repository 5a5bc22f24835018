using static Pensions.Rules.Testing.SecondHand;

namespace Pensions.Rules.Cli.Tests.Unconfirmed;

/// <summary>A manager imports the figures of a second-hand release from their source.</summary>
public sealed class ConfirmingTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Fact]
    public void The_draft_says_what_it_confirms() =>
        Assert.Equal(Tables, Named(Import(FromSource(Tables)), "confirmation.confirms"));

    [Fact]
    public void It_has_no_warning_though_its_date_is_past() =>
        Assert.Empty(Import(FromSource(Tables)).Each("findings", "code"));

    [Fact]
    public void Its_diff_says_that_no_figure_changes()
    {
        var diff = scratch.Run("release", "diff", scratch.Draft(FromSource(Tables))).Expect(0);

        diff.Output.Unwrapped().Has("0 changes", "It confirms the second-hand figures", "No figure changes.");
    }

    [Fact]
    public void Its_impact_does_not_lay_it_over_the_other_issue()
    {
        scratch.RetireEarly(on: SecondIssue);

        var impact = scratch.Json("release", "impact", scratch.Draft(FromSource(Tables)));

        Assert.Equal(0, impact.Number("totals.changed"));
    }

    [Fact]
    public void A_draft_leaves_the_check()
    {
        scratch.Draft(FromSource(Tables));

        Assert.Contains(Check, scratch.RetireEarly().NoticeCodes());
    }

    [Fact]
    public void Approval_ends_the_check()
    {
        scratch.Confirm();

        Assert.DoesNotContain(Check, scratch.RetireEarly().NoticeCodes());
    }

    [Fact]
    public void A_workbook_laid_out_as_GAD_s_confirms_its_table()
    {
        var cells = Workbooks.Cells(File.ReadAllText(FileOf("ERF1")).ReplaceLineEndings("\n"));
        var workbook = scratch.Workbook("factors.xlsx", book =>
            book.AddWorksheet("x-420").Block("NHSPS_EW", "0-420", "ERF1", cells)
        );

        var draft = Import(workbook, "--set", Set, "--effective-from", FirstIssue);

        Assert.Equal(["ERF1"], Named(draft, "confirmation.confirms"));
    }

    [Fact]
    public void The_other_issue_keeps_its_check()
    {
        scratch.Confirm();

        Assert.Contains(Check, scratch.RetireEarly(on: SecondIssue).NoticeCodes());
    }

    [Fact]
    public void An_example_that_pins_the_copy_loses_the_check_too()
    {
        scratch.Confirm();

        var trial = scratch.Json("calc", Set, "--example", "at 58, on the last day of the first issue");

        Assert.DoesNotContain(Check, trial.NoticeCodes());
    }

    [Theory]
    [InlineData("ERF1", false)]
    [InlineData("LRF1", true)]
    public void Confirming_one_table_ends_the_check_only_for_cases_that_read_it(string table, bool isChecked)
    {
        scratch.Release(FromSource([table]));

        Assert.Equal(isChecked, scratch.RetireEarly().NoticeCodes().Contains(Check));
    }

    [Fact]
    public void The_copy_then_names_the_tables_that_are_left()
    {
        scratch.Release(FromSource(["ERF1"]));

        Assert.Equal(["LRF1", "LRF2"], Named(scratch.Json("release", "show", scratch.Copy()), "stillUnconfirmed"));
    }

    [Fact]
    public void A_copy_with_none_left_is_listed_as_replaced()
    {
        scratch.Confirm();

        scratch.Run("release", "list").Output.Has("approved, second hand, since replaced");
    }

    [Fact]
    public void A_table_with_one_other_figure_is_said_to_differ() =>
        Assert.Equal(["ERF1"], Named(Import(scratch.DifferingTable()), "confirmation.differs"));

    [Fact]
    public void A_table_that_differs_is_warned_of_as_backdated() =>
        Assert.Contains("backdated", Import(scratch.DifferingTable()).Each("findings", "code"));

    [Fact]
    public void A_table_that_differs_has_a_warning_of_its_own() =>
        Assert.Contains("differs-from-copy", Import(scratch.DifferingTable()).Each("findings", "code"));

    [Fact]
    public void A_table_that_differs_takes_the_copy_s_place()
    {
        scratch.Release(scratch.DifferingTable());

        Assert.Equal(6640m, scratch.RetireEarly().Number("outputs.adjustedPension"));
    }

    [Theory]
    [InlineData("2023-06-30")]
    [InlineData("2024-04-01")]
    [InlineData(SecondIssue)]
    public void The_same_figures_under_another_date_are_warned_of(string from) =>
        Assert.Contains("confirms-other-date", Import(FromSource(Tables, from)).Each("findings", "code"));

    [Theory]
    [InlineData("2023-06-30", InFirstIssue)]
    [InlineData("2024-04-01", "2024-03-31")]
    public void They_leave_the_check_on_dates_that_the_copy_still_governs(string from, string retirement)
    {
        scratch.Release(FromSource(Tables, from));

        Assert.Contains(Check, scratch.RetireEarly(on: retirement).NoticeCodes());
    }

    [Fact]
    public void An_export_with_its_mark_taken_out_is_warned_of()
    {
        scratch.Json("release", "export", scratch.Copy(), "--out", scratch.At("export"));
        var manifest = scratch.At("export/release.json");
        var lines = File.ReadAllLines(manifest);
        File.WriteAllLines(manifest, lines.Where(line => !line.Contains("\"unconfirmed\"", StringComparison.Ordinal)));

        Assert.Equal(["second-hand-source"], Import(scratch.At("export")).Each("findings", "code"));
    }

    [Fact]
    public void A_copy_that_would_replace_confirmed_figures_is_warned_of()
    {
        scratch.Confirm();

        var draft = Import([.. FromSource(["ERF1"]), "--unconfirmed"]);

        Assert.Contains("replaces-confirmed", draft.Each("findings", "code"));
    }

    [Fact]
    public void A_copy_that_would_replace_a_copy_is_not()
    {
        var draft = Import([.. scratch.DifferingTable(), "--unconfirmed"]);

        Assert.DoesNotContain("replaces-confirmed", draft.Each("findings", "code"));
    }

    [Fact]
    public void A_confirmed_table_keeps_the_copy_s_review_date()
    {
        scratch.Release([.. scratch.Reissue(10m), "--unconfirmed", "--review-after", "2019-01-01"]);
        scratch.Release(scratch.Reissue(10m));

        Assert.Contains("factors-may-be-superseded", scratch.Calculate().NoticeCodes());
    }

    [Fact]
    public void A_constant_is_confirmed_as_a_table_is()
    {
        scratch.Release([.. MadeUpScheme.Constant("2"), "--unconfirmed"]);

        Assert.Equal(["c"], Named(Import(MadeUpScheme.Constant("2.0")), "confirmation.confirms"));
    }

    [Fact]
    public void Whoever_asks_to_withdraw_a_confirmation_is_told_what_comes_back()
    {
        var asked = scratch.Run("release", "withdraw", scratch.Confirm(), "--reason", "Not GAD's file").Expect(0);

        asked.Output.Unwrapped().Has("brings back the second-hand figures of ERF1, LRF1 and LRF2");
    }

    [Fact]
    public void Withdrawing_a_confirmation_brings_the_check_back()
    {
        scratch.Withdraw(scratch.Confirm());

        Assert.Contains(Check, scratch.RetireEarly().NoticeCodes());
    }

    public void Dispose() => scratch.Dispose();

    private static IEnumerable<string> Named(JsonElement report, string list) =>
        report.Get(list).EnumerateArray().Select(item => item.ToString());

    private JsonElement Import(params string[] import) => scratch.Json(["release", "import", .. import]);
}
