namespace Pensions.Rules.Cli.Tests.Deciding;

/// <summary>Changes to one constant, reviewed together. It is 75 until they are approved.</summary>
public sealed class OverlappingDraftTests : DecidingTest
{
    private const string YearLater = "2041-04-01";

    [Fact]
    public void A_draft_that_undoes_an_earlier_one_shows_that_change()
    {
        var review = Scratch.Json("release", "review", DraftOfAge(76), DraftOfAge(75, YearLater));

        Assert.Equal(["76"], review.Get("releases.1").Each("changes", "old"));
    }

    [Fact]
    public void The_order_of_naming_makes_no_difference_to_that()
    {
        var review = Scratch.Json("release", "review", DraftOfAge(77, YearLater), DraftOfAge(76));

        Assert.Equal(["76"], review.Get("releases.0").Each("changes", "old"));
    }

    [Fact]
    public void A_large_move_between_two_drafts_is_a_warning()
    {
        var review = Scratch.Json("release", "review", DraftOfAge(80), DraftOfAge(70, YearLater));

        Assert.Equal(["large-move"], review.Each("findings", "code"));
    }

    [Fact]
    public void A_draft_is_held_against_what_a_withdrawal_brings_back()
    {
        var withdrawn = InForce(76);
        AskToWithdraw(withdrawn);

        var review = Scratch.Json("release", "review", withdrawn, DraftOfAge(77, YearLater));

        Assert.Equal(["75"], review.Get("releases.1").Each("changes", "old"));
    }

    [Fact]
    public void A_draft_that_takes_the_place_of_the_only_release_is_held_against_that()
    {
        var only = Scratch.Release(MadeUpScheme.Constant("1"));
        AskToWithdraw(only);

        var review = Scratch.Json("release", "review", only, Scratch.Draft(MadeUpScheme.Constant("2")));

        Assert.Contains("large-move", review.Each("findings", "code"));
    }

    [Fact]
    public void Of_two_drafts_of_one_date_it_says_which_would_govern()
    {
        var importedFirst = DraftOfAge(76);
        var namedFirst = DraftOfAge(77);

        var review = Scratch.Run("release", "review", namedFirst, importedFirst).Output.Unwrapped();

        review.Has($"Draft {importedFirst} would govern inverseAge in place of draft {namedFirst}");
    }

    [Fact]
    public void The_impact_says_that_it_tried_only_the_latest_date()
    {
        var review = Scratch.Run("release", "review", DraftOfAge(76), DraftOfAge(77, YearLater));

        review.Output.Unwrapped().Has("tried only as it would stand on 1 April 2041");
    }
}
