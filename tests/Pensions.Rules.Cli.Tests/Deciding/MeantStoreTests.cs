namespace Pensions.Rules.Cli.Tests.Deciding;

/// <summary>A draft that waits in production and in a test copy, with the same id at the same position.</summary>
public sealed class MeantStoreTests : DecidingTest
{
    private const string Approval = "pensions release approve ";

    [Theory]
    [InlineData("show")]
    [InlineData("review")]
    public void The_command_that_a_report_suggests_works_in_its_own_store(string report)
    {
        var id = DraftOfAge(76);

        Scratch.Run(SuggestedBy(Scratch.Run("release", report, id))).Expect(0);

        Assert.Equal("approved", StatusOf(id));
    }

    [Theory]
    [InlineData("show")]
    [InlineData("review")]
    public void The_command_that_a_test_copy_suggests_is_refused_in_production(string report)
    {
        var id = DraftOfAge(76);
        using var copy = TestCopy();
        var suggested = SuggestedBy(copy.Run("release", report, id));
        MoveLedgerPastTheCopy();

        Scratch.Run(suggested).Expect(2).Error.Has("Nothing was approved", IdOf(Scratch), IdOf(copy));

        Assert.Equal("draft", StatusOf(id));
    }

    [Fact]
    public void So_is_its_command_to_resume()
    {
        Suspend("Under review");
        AskToResume();
        using var copy = TestCopy();
        var suggested = SuggestedBy(copy.Run("release", "list"));
        MoveLedgerPastTheCopy();

        Scratch.Run(suggested).Expect(2).Error.Has("Nothing was approved", IdOf(copy));
    }

    [Fact]
    public void A_rejection_that_was_meant_for_the_copy_is_refused()
    {
        var id = DraftOfAge(76);
        using var copy = TestCopy();

        Scratch.Run("release", "reject", id, "--reason", "No", "--store-id", IdOf(copy)).Expect(2);

        Assert.Equal("draft", StatusOf(id));
    }

    private static string IdOf(Scratch store) => store.Json("store", "show").Text("id")!;

    private static string[] SuggestedBy(Ran report)
    {
        var line = report.Output.Split('\n').Single(line => line.Contains(Approval, StringComparison.Ordinal));
        var arguments = line.Split(Approval)[1].Split(' ');
        return ["release", "approve", .. arguments, "--as", "approver"];
    }

    private Scratch TestCopy() =>
        new(Scratch.Json("copy", "--to", Scratch.At("test.db"), "--new-identity").Text("to")!);

    /// <summary>Otherwise production would refuse the copy's position, whichever store was meant.</summary>
    private void MoveLedgerPastTheCopy()
    {
        Scratch.Calculate();
        Scratch.Calculate();
    }
}
