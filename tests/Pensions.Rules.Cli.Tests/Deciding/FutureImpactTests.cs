namespace Pensions.Rules.Cli.Tests.Deciding;

/// <summary>
/// Changes that govern no recorded case. The one case exchanges £5,000, which buys £500 with a factor of 10, £400 with
/// 12.5, and £513.82 with the bundled 9.731 of its own date.
/// </summary>
public sealed class FutureImpactTests : DecidingTest
{
    private const string YearLater = "2041-04-01";

    [Fact]
    public void A_draft_is_tried_against_the_release_that_it_would_replace()
    {
        Scratch.Calculate();
        Scratch.Release(Scratch.Reissue(12.5m, Future));

        var impact = Scratch.Run("release", "impact", Scratch.Draft(Scratch.Reissue(10, YearLater)));

        impact.Output.Has("£400.00 to £500.00");
    }

    [Fact]
    public void A_withdrawal_is_tried_against_the_release_that_comes_back()
    {
        Scratch.Calculate();
        Scratch.Release(Scratch.Reissue(12.5m, Future));
        var withdrawn = Scratch.Release(Scratch.Reissue(10, YearLater));
        AskToWithdraw(withdrawn);

        Scratch.Run("release", "impact", withdrawn).Output.Has("£500.00 to £400.00");
    }

    [Fact]
    public void With_no_records_a_withdrawal_is_tried_on_the_examples()
    {
        var withdrawn = Scratch.Release(Scratch.Reissue(10, Future));
        AskToWithdraw(withdrawn);

        var impact = Scratch.Json("release", "impact", withdrawn);

        Assert.Equal("examples", impact.Text("basis"));
        Assert.NotEmpty(impact.Items("largest"));
    }

    [Fact]
    public void Its_approval_gives_the_date_from_which_it_is_in_force() =>
        Approve(DraftOfAge(76)).Output.Has("It is in force from 1 April 2040.");
}
