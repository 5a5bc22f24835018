namespace Pensions.Rules.Cli.Tests.Deciding;

public sealed class WithdrawalReviewTests : DecidingTest
{
    [Fact]
    public void The_diff_runs_from_the_release_to_what_comes_back()
    {
        var id = InForce(76);
        AskToWithdraw(id);

        var diff = Scratch.Json("release", "diff", id);

        Assert.Equal(["76"], diff.Each("changes", "old"));
        Assert.Equal(["75"], diff.Each("changes", "new"));
    }

    [Fact]
    public void What_comes_back_is_what_is_in_force_now()
    {
        var id = InForce(76);
        var earlier = InForce(74, from: "2035-04-01");
        AskToWithdraw(id);

        Scratch.Run("release", "diff", id).Output.Has($"brings back {earlier}", "76   74");
    }

    [Fact]
    public void Withdrawing_a_release_that_was_replaced_changes_nothing()
    {
        var id = InForce(76);
        InForce(77);
        AskToWithdraw(id);

        Scratch.Run("release", "diff", id).Output.Has("changes nothing that is in force");
    }

    [Fact]
    public void Two_withdrawals_together_go_back_past_both()
    {
        var first = InForce(76);
        var second = InForce(77);
        AskToWithdraw(first);
        AskToWithdraw(second);

        var review = Scratch.Json("release", "review", second, first);

        Assert.Equal("75", review.Get("releases.0.changes.0.new").GetString());
    }

    [Fact]
    public void It_warns_of_a_calculation_left_with_no_rules()
    {
        var rules = BundledRules();
        AskToWithdraw(rules);

        Scratch
            .Run("release", "show", rules)
            .Output.Has("would be left with no rules on any date", "[leaves-no-rules]");
    }

    [Fact]
    public void That_warning_must_be_accepted()
    {
        var rules = BundledRules();
        AskToWithdraw(rules);

        Scratch.Run("release", "approve", rules, "--as", "approver").Expect(2).Error.Has("--accept-warnings");
    }

    [Fact]
    public void Rules_that_give_way_to_earlier_ones_have_no_warning()
    {
        var id = Scratch.Release(Scratch.EditedRules(Commutation.Rules, ("\"title\": \"", "\"title\": \"New ")));
        AskToWithdraw(id);

        Assert.Empty(Scratch.Json("release", "show", id).Each("findings", "code"));
    }

    private string InForce(int age, string from = Future)
    {
        var id = DraftOfAge(age, from);
        Approve(id).Expect(0);
        return id;
    }
}
