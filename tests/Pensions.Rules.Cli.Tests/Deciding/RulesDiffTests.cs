namespace Pensions.Rules.Cli.Tests.Deciding;

/// <summary>One edit to a workflow is one short line of its diff, so that an approver can see it.</summary>
public sealed class RulesDiffTests : DecidingTest
{
    [Fact]
    public void A_widened_bound_is_shown_alone()
    {
        var diff = DiffOf(Commutation.Rules, "\"max\": 90", "\"max\": 900");

        Assert.Equal(["factorSets, commutation, expects, inverseAge"], diff.Each("changes", "item"));
        Assert.Equal(["""{"min":65,"max":900,"whole":true}"""], diff.Each("changes", "new"));
    }

    [Fact]
    public void A_check_s_new_message_is_shown_alone()
    {
        var diff = DiffOf(
            "nhs-ew/scheme-pays-transfer-in/2019-04-01",
            "This cannot be more than the gross",
            "It is over the gross"
        );

        Assert.Equal(["checks, amountReceived, message"], diff.Each("changes", "item"));
    }

    private JsonElement DiffOf(string rules, string old, string edited)
    {
        var draft = Scratch.Draft(Scratch.EditedRules(rules, (old, edited)), "--effective-from", Future);
        return Scratch.Json("release", "diff", draft);
    }
}
