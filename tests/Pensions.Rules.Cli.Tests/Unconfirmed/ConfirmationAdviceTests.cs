using static Pensions.Rules.Testing.SecondHand;

namespace Pensions.Rules.Cli.Tests.Unconfirmed;

/// <summary>A case was recorded on second-hand figures, and then their source came.</summary>
public sealed class ConfirmationAdviceTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string record;

    public ConfirmationAdviceTests() => record = scratch.RetireEarly().Text("id")!;

    [Fact]
    public void A_new_case_is_told_of_a_waiting_confirmation_and_not_that_its_answer_may_change()
    {
        scratch.Draft(FromSource(Tables));

        Assert.Equal(["confirmation-waiting"], AboutReleases(scratch.RetireEarly()));
    }

    [Fact]
    public void A_waiting_table_that_differs_is_an_ordinary_draft()
    {
        scratch.Draft(scratch.DifferingTable());

        Assert.Equal(["draft-waiting"], AboutReleases(scratch.RetireEarly()));
    }

    [Fact]
    public void The_old_record_is_told_of_the_confirmation()
    {
        scratch.Confirm();

        Assert.Equal(["release-confirmed"], AboutReleases(Shown()));
    }

    [Fact]
    public void Its_sheet_does_not_say_to_recalculate()
    {
        scratch.Confirm();

        var sheet = scratch.Run("audit", "show", record).Expect(0).Output;

        Assert.DoesNotContain("recalculate", sheet, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void It_keeps_the_check_that_it_was_given()
    {
        scratch.Confirm();

        Assert.Contains(Check, Shown().NoticeCodes());
    }

    [Fact]
    public void It_still_replays()
    {
        scratch.Confirm();

        Assert.Equal(0, scratch.Json("audit", "replay", record).Number("differ"));
    }

    [Fact]
    public void It_is_not_among_the_affected_cases() =>
        scratch.Run("audit", "affected", scratch.Confirm()).Expect(0).Output.Has("of 0 recorded cases");

    [Fact]
    public void It_is_told_nothing_of_a_table_that_it_did_not_read()
    {
        scratch.Release(FromSource(["LRF1"]));

        Assert.Empty(AboutReleases(Shown()));
    }

    [Fact]
    public void A_table_that_differs_is_a_correction()
    {
        scratch.Release(scratch.DifferingTable());

        Assert.Equal(["release-corrected"], AboutReleases(Shown()));
    }

    [Fact]
    public void Withdrawing_the_copy_once_it_is_confirmed_casts_no_doubt()
    {
        scratch.Confirm();
        scratch.Withdraw(scratch.Copy());

        Assert.Equal(["release-confirmed"], AboutReleases(Shown()));
    }

    [Fact]
    public void Withdrawing_a_copy_that_was_never_confirmed_does()
    {
        scratch.Withdraw(scratch.Copy());

        Assert.Equal(["release-withdrawn"], AboutReleases(Shown()));
    }

    [Fact]
    public void A_confirmation_that_is_withdrawn_is_no_longer_mentioned()
    {
        scratch.Withdraw(scratch.Confirm());

        Assert.Empty(AboutReleases(Shown()));
    }

    public void Dispose() => scratch.Dispose();

    private static IEnumerable<string> AboutReleases(JsonElement result) =>
        result
            .NoticeCodes()
            .Where(code =>
                code.StartsWith("release-", StringComparison.Ordinal)
                || code.EndsWith("-waiting", StringComparison.Ordinal)
            );

    private JsonElement Shown() => scratch.Json("audit", "show", record);
}
