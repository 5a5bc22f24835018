namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>Second-hand figures, on the pages.</summary>
public sealed class UnconfirmedPageTests : PageTest
{
    private const string FirstIssueIsSecondHand =
        "The figures of ERF1, LRF1 and LRF2 from 1 February 2024 are second hand.";

    private const string AmberMark = """<span class="tag draft">unconfirmed</span>""";

    private static readonly (string, string)[] FromFirstIssue = DateBoxes("effectiveFrom", new LocalDate(2024, 2, 1));

    [Fact]
    public async Task The_Factors_page_says_which_figures_are_second_hand()
    {
        var page = await GetAsync("/factors");

        page.Words.Has(FirstIssueIsSecondHand, "Unconfirmed: ERF1, LRF1, LRF2");
    }

    [Fact]
    public async Task It_marks_the_release()
    {
        var entry = await EntryOnFactorsPageAsync(Scratch.Copy());

        entry.Has(AmberMark);
    }

    [Fact]
    public async Task It_stops_asking_for_an_issue_that_is_confirmed()
    {
        Scratch.Confirm();

        var page = await GetAsync("/factors");

        page.Words.Lacks(FirstIssueIsSecondHand);
    }

    [Fact]
    public async Task It_names_what_is_left_of_an_issue_that_is_partly_confirmed()
    {
        Scratch.Release(SecondHand.FromSource(["ERF1"]));

        var page = await GetAsync("/factors");

        page.Words.Has("The figures of LRF1 and LRF2 from 1 February 2024 are second hand.");
    }

    [Fact]
    public async Task A_withdrawn_copy_has_a_plain_mark()
    {
        var copy = Scratch.Copy();
        Scratch.Withdraw(copy);

        var entry = await EntryOnFactorsPageAsync(copy);

        entry.Has("""<span class="tag">second hand</span>""");
    }

    [Fact]
    public async Task A_table_s_page_has_the_check()
    {
        var page = await GetAsync($"/factors/{SecondHand.Set}/ERF1?on={SecondHand.InFirstIssue}");

        page.Words.Has("are second hand, and have not been confirmed");
    }

    [Fact]
    public async Task A_record_marks_the_release_that_it_used()
    {
        var page = await GetAsync("/records/" + Scratch.RetireEarly().Text("id"));

        page.Words.Has("from 1 February 2024, approved by Pensions.Rules, unconfirmed");
    }

    [Fact]
    public async Task An_upload_from_the_source_is_shown_as_a_confirmation()
    {
        var choices = await UploadAsync(SecondHand.Set, "ERF1.csv", File.ReadAllText(SecondHand.FileOf("ERF1")));

        var review = await choices.SubmitAsync([.. FromFirstIssue, ("table.ERF1", "0")]);

        review.Words.Has("It confirms the second-hand figures of ERF1, from 1 February 2024. No figure changes.");
    }

    [Fact]
    public async Task An_upload_can_be_marked()
    {
        var choices = await UploadAsync(Commutation.Set, "INVCOMM1.csv", Commutation.Table(10m));
        choices.Html.Has("name=\"unconfirmed\"");

        var review = await choices.SubmitAsync([.. FromFirstIssue, ("table.INVCOMM1", "0"), ("unconfirmed", "true")]);

        review.Html.Has(AmberMark);
    }

    [Fact]
    public async Task The_joint_review_says_what_a_draft_confirms()
    {
        var draft = Scratch.Draft(SecondHand.FromSource(["ERF1"]));

        var review = await GetAsync($"/releases/review?id={draft}");

        review.Words.Has("It confirms the second-hand figures of ERF1");
    }

    [Theory]
    [InlineData("/factors")]
    [InlineData("/factors/test/copied/c?on=2020-01-01")]
    [InlineData("/releases/ID")]
    public async Task Markup_in_a_copy_s_title_and_source_stays_text(string path)
    {
        const string markup = "<em>A forum</em>";
        Scratch.Write(
            "copy/release.json",
            $$"""
            {
              "set": "test/copied", "effectiveFrom": "2020-01-01", "unconfirmed": true,
              "title": "{{markup}}", "source": "{{markup}}", "constants": { "c": 2 }
            }
            """
        );
        var id = Scratch.Release(Scratch.At("copy"));

        var page = await GetAsync(path.Replace("ID", id, StringComparison.Ordinal));

        page.Words.Has(markup);
        page.Answer.Text.Lacks(markup);
    }

    private async Task<ShownPage> UploadAsync(string set, string fileName, string table)
    {
        var releases = await GetAsync("/releases");
        return await releases.UploadAsync("/releases/uploads", fileName, table, ("set", set));
    }

    private async Task<string> EntryOnFactorsPageAsync(string release)
    {
        var page = await GetAsync("/factors");
        return page.Html.Split("<li>").Single(entry => entry.Contains(release, StringComparison.Ordinal));
    }
}
