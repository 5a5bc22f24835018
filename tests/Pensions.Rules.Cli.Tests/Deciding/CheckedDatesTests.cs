namespace Pensions.Rules.Cli.Tests.Deciding;

/// <summary>A change is checked only on the dates that it touches, so these meet their faults far from their own date.</summary>
public sealed class CheckedDatesTests : DecidingTest
{
    private const string Bound = "\"max\": 90";

    [Fact]
    public void A_constant_meets_rules_that_start_later_while_it_still_governs()
    {
        Scratch.Release(RulesWithMostAge(80, from: "2050-01-01"));

        ImportAge(82).Expect(2).Error.Has("expects at most 80");
    }

    [Fact]
    public void It_does_not_meet_them_once_another_has_taken_over()
    {
        Scratch.Release(RulesWithMostAge(80, from: "2050-01-01"));
        Approve(DraftOfAge(76, from: "2045-01-01")).Expect(0);

        Assert.Equal(0, ImportAge(82).Code);
    }

    [Fact]
    public void A_withdrawal_that_brings_back_a_figure_which_later_rules_refuse_is_an_error()
    {
        Approve(DraftOfAge(82)).Expect(0);
        var later = DraftOfAge(76, from: "2045-01-01");
        Approve(later).Expect(0);
        Scratch.Release(RulesWithMostAge(80, from: "2050-01-01"));
        AskToWithdraw(later);

        Approve(later).Expect(2).Error.Has("expects at most 80");
    }

    [Fact]
    public void Withdrawn_rules_give_way_to_earlier_ones_which_must_fit_the_later_figures()
    {
        var wider = Scratch.Release(RulesWithMostAge(95, from: "2030-01-01"));
        Approve(DraftOfAge(92)).Expect(0);
        AskToWithdraw(wider);

        Approve(wider).Expect(2).Error.Has("expects at most 90");
    }

    private string[] RulesWithMostAge(int age, string from) =>
        [Scratch.EditedRules(Commutation.Rules, (Bound, $"\"max\": {age.Digits()}")), "--effective-from", from];

    private Ran ImportAge(int age) =>
        Scratch.Run(
            "release",
            "import",
            "--set",
            Commutation.Set,
            "--effective-from",
            Future,
            "--constant",
            $"inverseAge={age.Digits()}"
        );
}
