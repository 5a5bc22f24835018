namespace Pensions.Rules.Cli.Tests.Deciding;

/// <summary>Rules that read new constants name the drafts that supply them, and no others.</summary>
public sealed class NeededDraftTests : DecidingTest
{
    [Fact]
    public void A_draft_of_the_same_set_that_is_not_needed_is_not_named()
    {
        DraftOfAge(76);
        var uplift = DraftOfConstant("uplift");

        ShowRulesThatAdd("commutation.uplift").Has($"only beside a draft that is waiting ({uplift})");
    }

    [Fact]
    public void Two_that_are_both_needed_are_both_named()
    {
        var uplift = DraftOfConstant("uplift");
        DraftOfAge(76);
        var loading = DraftOfConstant("loading");

        ShowRulesThatAdd("commutation.uplift * commutation.loading")
            .Has($"only beside drafts that are waiting ({uplift} and {loading})");
    }

    [Fact]
    public void The_next_step_is_their_joint_review_and_not_an_approval_that_would_fail()
    {
        DraftOfConstant("uplift");

        var report = ShowRulesThatAdd("commutation.uplift");

        report.Has("Add their ids to 'pensions release review");
        report.Lacks("pensions release approve");
    }

    private string DraftOfConstant(string name) =>
        Scratch.Draft("--set", Commutation.Set, "--effective-from", Future, "--constant", $"{name}=1.1");

    private string ShowRulesThatAdd(string multiplier)
    {
        var rules = Scratch.EditedRules(Commutation.Rules, ("lumpSum / factor", $"lumpSum / factor * {multiplier}"));
        File.Delete(Path.Combine(rules, "examples.json"));
        return Scratch.Run("release", "show", Scratch.Draft(rules, "--effective-from", Future)).Output;
    }
}
