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
        var first = DraftOfAge(76);
        var second = DraftOfAge(77);

        var review = Scratch.Run("release", "review", first, second).Output.Unwrapped();

        review.Has($"Draft {second} would govern inverseAge in place of draft {first}");
    }

    [Fact]
    public void They_cannot_be_reviewed_against_the_order_of_their_import()
    {
        var first = DraftOfAge(76);
        var second = DraftOfAge(77);

        var review = Scratch.Run("release", "review", second, first).Output.Unwrapped();

        review.Has($"Name {first} first", "[approve-in-order]");
    }

    [Fact]
    public void An_approval_of_what_was_seen_cannot_turn_them_round()
    {
        var first = DraftOfAge(76);
        var second = DraftOfAge(77);
        var seen = Scratch.Json("release", "review", first, second).Get("position").ToString();

        Approve(second, first, "--seen", seen).Expect(2).Error.Has($"Name {first} first");

        Assert.Equal("draft", StatusOf(first));
    }

    [Fact]
    public void Their_approval_says_which_is_not_in_force()
    {
        var first = DraftOfAge(76);
        var second = DraftOfAge(77);

        var approval = Approve(second, first).Expect(0).Output.Unwrapped();

        approval.Has($"Whatever it shares with {first}, named after it, is not in force.");
    }

    [Fact]
    public void The_impact_says_that_it_tried_only_the_latest_date()
    {
        var review = Scratch.Run("release", "review", DraftOfAge(76), DraftOfAge(77, YearLater));

        review.Output.Unwrapped().Has("tried only as it would stand on 1 April 2041");
    }
}
