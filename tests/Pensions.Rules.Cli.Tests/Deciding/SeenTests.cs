namespace Pensions.Rules.Cli.Tests.Deciding;

public sealed class SeenTests : DecidingTest
{
    [Fact]
    public void An_approval_of_what_was_seen_is_made()
    {
        var id = DraftOfAge(76);

        Approve(id, "--seen", Look(id)).Expect(0);

        Assert.Equal("approved", StatusOf(id));
    }

    [Fact]
    public void An_approval_of_a_draft_does_not_withdraw_it()
    {
        var id = DraftOfAge(76);
        var seen = Look(id);
        Approve(id).Expect(0);
        AskToWithdraw(id);

        var refused = Approve(id, "--seen", seen).Expect(2);

        refused.Error.Has("Nothing was approved", "The draft was approved by approver", "withdrawer asked to withdraw");
        Assert.Equal("withdrawal-waiting", StatusOf(id));
    }

    [Fact]
    public void A_rejection_of_a_draft_does_not_reject_its_withdrawal()
    {
        var id = DraftOfAge(76);
        var seen = Look(id);
        Approve(id).Expect(0);
        AskToWithdraw(id);

        Scratch.Run("release", "reject", id, "--reason", "No", "--seen", seen).Expect(2);

        Assert.Equal("withdrawal-waiting", StatusOf(id));
    }

    [Fact]
    public void A_second_request_to_withdraw_is_not_the_first()
    {
        var id = DraftOfAge(76);
        Approve(id).Expect(0);
        AskToWithdraw(id);
        var seen = Look(id);
        Scratch.Json("release", "reject", id, "--reason", "It stands");
        AskToWithdraw(id);

        Approve(id, "--seen", seen).Expect(2).Error.Has("What waits now is new");
    }

    [Fact]
    public void An_approval_of_a_resumption_does_not_lift_a_later_suspension()
    {
        Suspend("The first reason");
        AskToResume();
        var seen = Scratch.Json("release", "list").Get("position").ToString();
        Suspend("The second reason");
        AskToResume();

        Approve(Commutation.Calculation, "--seen", seen).Expect(2).Error.Has("suspended again by suspender");

        Assert.Equal("no-factors", Scratch.Calculate().Text("outcome"));
    }

    [Fact]
    public void A_draft_that_would_now_replace_something_else_is_refused()
    {
        var id = DraftOfAge(76);
        var rival = DraftOfAge(77);
        var seen = Look(id);
        Approve(rival).Expect(0);

        Approve(id, "--seen", seen).Expect(2).Error.Has("would now make other changes");
    }

    [Fact]
    public void A_warning_that_was_not_seen_is_not_accepted()
    {
        var id = Scratch.Draft(Scratch.Reissue(9.5m, Future));
        Scratch.Release(Scratch.Reissue(9.6m, "2030-04-01"));
        var seen = Look(id);
        Scratch.Release(Scratch.Reissue(9.5m, "2025-04-01"));

        Approve(id, "--seen", seen).Expect(2).Error.Has("the checks now find this", "a later issue has replaced");
    }

    [Fact]
    public void What_has_no_bearing_on_it_makes_no_difference()
    {
        var id = DraftOfAge(76);
        var seen = Look(id);
        Scratch.Calculate();
        Scratch.Release(Scratch.Reissue(10));
        DraftOfAge(77);
        Suspend("Another matter");

        Approve(id, "--seen", seen).Expect(0);
    }

    [Theory]
    [InlineData("0", "has no position 0")]
    [InlineData("999999", "the store that you meant")]
    [InlineData("soon", "is not a position")]
    public void A_position_that_the_store_does_not_have_is_refused(string seen, string message) =>
        Approve(DraftOfAge(76), "--seen", seen).Expect(2).Error.Has(message);

    [Fact]
    public void The_joint_review_gives_the_position_to_send()
    {
        var id = DraftOfAge(76);

        Scratch.Run("release", "review", id).Output.Has($"pensions release approve {id} --seen {Look(id)}");
    }

    [Fact]
    public void Without_it_the_command_says_that_it_approved_a_draft()
    {
        var id = DraftOfAge(76);

        Approve(id).Output.Has($"Approved the draft {id} of {Commutation.Set}, which importer imported.");
    }

    [Fact]
    public void Without_it_the_command_says_that_it_approved_a_withdrawal()
    {
        var id = DraftOfAge(76);
        Approve(id).Expect(0);
        AskToWithdraw(id);

        Approve(id).Output.Has($"Approved the withdrawal of release {id}", "no longer in force");
    }

    [Fact]
    public void Without_it_the_command_says_that_it_approved_a_resumption()
    {
        Suspend("Under review");
        AskToResume();

        var decided = Approve(Commutation.Calculation, "--format", "json").Json;

        Assert.Equal(["resumption"], decided.Each("decisions", "kind"));
    }

    [Fact]
    public void The_command_shows_each_warning_that_it_accepted() => Approve(DraftOfAge(89)).Output.Has("[large-move]");

    private string Look(string id) => Scratch.Json("release", "show", id).Get("position").ToString();
}
