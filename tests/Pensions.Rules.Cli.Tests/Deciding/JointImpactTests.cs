namespace Pensions.Rules.Cli.Tests.Deciding;

/// <summary>Backdated drafts of two sets, whose totals come from the recorded cases.</summary>
public sealed class JointImpactTests : DecidingTest
{
    private const string Untried = "No case that was tried uses";

    [Fact]
    public void It_names_a_draft_that_none_of_its_cases_uses()
    {
        Scratch.Calculate();
        var commutation = Scratch.Draft(Scratch.Reissue(10));
        var retirement = Scratch.Draft(Scratch.DifferingTable());

        var review = Scratch.Run("release", "review", commutation, retirement).Output.Unwrapped();

        review.Has($"{Untried} {retirement} of {SecondHand.Set}.");
    }

    [Fact]
    public void It_names_none_where_each_has_a_case()
    {
        Scratch.Calculate();
        Scratch.RetireEarly();
        var commutation = Scratch.Draft(Scratch.Reissue(10));
        var retirement = Scratch.Draft(Scratch.DifferingTable());

        Scratch.Run("release", "review", commutation, retirement).Expect(0).Output.Unwrapped().Lacks(Untried);
    }

    [Fact]
    public void It_does_not_name_a_draft_that_another_replaces_whole()
    {
        Scratch.Calculate();
        var first = Scratch.Draft(Scratch.Reissue(10));
        var second = Scratch.Draft(Scratch.Reissue(11));

        Scratch.Run("release", "review", first, second).Expect(0).Output.Unwrapped().Lacks(Untried);
    }
}
