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
    public void A_release_says_who_rejected_its_withdrawal()
    {
        var id = InForce(76);
        AskToWithdraw(id);
        Scratch.Json("release", "reject", id, "--reason", "It stands", "--as", "objector");

        Scratch.Run("release", "show", id).Output.Has("Withdrawal rejected", "objector", "It stands");
    }

    [Fact]
    public void A_new_request_takes_the_place_of_that()
    {
        var id = InForce(76);
        AskToWithdraw(id);
        Scratch.Json("release", "reject", id, "--reason", "It stands");
        AskToWithdraw(id);

        Assert.Null(Scratch.Json("release", "show", id).Field("withdrawalRejected"));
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

    [Fact]
    public void It_warns_of_the_calculations_left_with_no_factors()
    {
        var factors = BundledFactors();
        AskToWithdraw(factors);

        var shown = Scratch.Run("release", "show", factors).Output;

        shown.Has("would be left without", Commutation.Calculation, "[leaves-no-factors]");
    }

    [Fact]
    public void That_warning_counts_calculations_that_read_them_only_through_another_workflow()
    {
        var checks = Scratch.Json("release", "list", "--name", "uk/checks").Each("releases", "id")[0];
        AskToWithdraw(checks);

        Scratch.Run("release", "show", checks).Output.Has("hsc-ni/compulsory-early-retirement");
    }

    [Fact]
    public void A_program_that_gives_no_reason_is_told_of_that_and_not_refused()
    {
        var factors = BundledFactors();
        AskToWithdraw(factors);

        Scratch.Run("release", "approve", factors, "--as", "approver").Expect(0).Output.Has("[leaves-no-factors]");
    }

    [Fact]
    public void Factors_that_give_way_to_earlier_ones_have_no_warning()
    {
        var id = InForce(76);
        AskToWithdraw(id);

        Assert.Empty(Scratch.Json("release", "show", id).Each("findings", "code"));
    }

    [Fact]
    public void A_withdrawn_release_shows_the_warnings_that_were_accepted_in_withdrawing_it()
    {
        var rules = BundledRules();
        AskToWithdraw(rules);
        Approve(rules).Expect(0);

        Assert.Contains("leaves-no-rules", Scratch.Json("release", "show", rules).Each("findings", "code"));
    }

    [Fact]
    public void A_withdrawal_that_breaks_other_rules_leads_with_what_to_do()
    {
        var shared = Scratch.Json("release", "list", "--name", "shared/gmp-exchange").Each("releases", "id")[0];
        AskToWithdraw(shared);

        Assert.Equal("still-needed", Scratch.Json("release", "show", shared).Each("findings", "code")[0]);
    }

    [Fact]
    public void No_command_is_suggested_that_would_be_refused()
    {
        var shared = Scratch.Json("release", "list", "--name", "shared/gmp-exchange").Each("releases", "id")[0];

        Scratch.Run("release", "withdraw", shared, "--reason", "In error").Output.Lacks("pensions release approve");
    }

    private string BundledFactors() =>
        Scratch.Json("release", "list", "--name", Commutation.Set).Each("releases", "id")[0];
}
