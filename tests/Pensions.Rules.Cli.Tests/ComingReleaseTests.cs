namespace Pensions.Rules.Cli.Tests;

/// <summary>A workflow that renames an input has been approved, and takes effect years from now.</summary>
public sealed class ComingReleaseTests : IDisposable
{
    private const string From = "2190-01-01";

    private readonly Scratch scratch = new();

    public ComingReleaseTests()
    {
        scratch.Release(scratch.EditedRules(Commutation.Rules, ("lumpSum", "amountGivenUp")), "--effective-from", From);
    }

    [Fact]
    public void Today_s_description_gives_the_coming_release_by_its_date_alone()
    {
        var text = scratch.Run("describe", Commutation.Calculation).Expect(0).Output;

        text.Has("lumpSum", "New rules take effect on 1 January 2190.");
        text.Lacks("amountGivenUp");
    }

    [Fact]
    public void So_does_its_JSON()
    {
        var description = scratch.Json("describe", Commutation.Calculation);

        Assert.Equal(From, description.Text("nextReleaseFrom"));
        description.ToString().Lacks("amountGivenUp");
    }

    [Theory]
    [InlineData("2189-12-31", "lumpSum")]
    [InlineData(From, "amountGivenUp")]
    public void A_date_asked_for_gets_its_own_release(string on, string input) =>
        Assert.Equal(input, scratch.Json("describe", Commutation.Calculation, "--on", on).Each("inputs", "name")[^1]);

    [Theory]
    [InlineData("lumpSum")]
    [InlineData("amountGivenUp", "--on", From)]
    public void The_template_is_that_of_the_date(string input, params string[] on)
    {
        var template = scratch.Run(["describe", Commutation.Calculation, .. on, "--template"]).Expect(0).Output;

        Assert.Equal($"reference,dateOfBirth,commutationDate,{input}\r\n", template);
    }

    [Fact]
    public void A_case_with_no_date_is_told_of_today_s_inputs()
    {
        var refusal = scratch.Run("calc", Commutation.Calculation, "--input", "lumpSum=5000").Expect(2).Error;

        refusal.Has("commutationDate");
        refusal.Lacks("amountGivenUp");
    }

    [Fact]
    public void An_example_is_today_s_and_replays()
    {
        var result = scratch.Json("calc", Commutation.Calculation, "--example", "J", "--input", "lumpSum=10000");

        Assert.Equal(1027.64m, result.Pension());
        Assert.Equal(0, scratch.Json("audit", "replay", result.Text("id")!).Number("differ"));
    }

    [Fact]
    public void A_case_of_the_later_date_takes_the_new_name()
    {
        var path = scratch.Write(
            "later.json",
            Commutation.Case(on: From).Replace("lumpSum", "amountGivenUp", StringComparison.Ordinal)
        );

        Assert.Equal(513.82m, scratch.Json("calc", Commutation.Calculation, path).Pension());
    }

    [Fact]
    public void A_later_case_with_today_s_name_is_told_that_its_rules_are_others()
    {
        var path = scratch.Write("later.json", Commutation.Case(on: From));

        var refusal = scratch.Run("calc", Commutation.Calculation, path).Expect(2).Error;

        refusal.Has("falls under the rules from 1 January 2190", "--on DATE");
    }

    [Fact]
    public void So_is_a_later_row_of_a_batch()
    {
        var path = scratch.Write("cases.jsonl", Commutation.Case() + "\n" + Commutation.Case("M-2", on: From));

        var report = scratch
            .Run("batch", Commutation.Calculation, path, "--out", scratch.At("out.csv"), "--format", "json")
            .Json;

        Assert.Single(report.Each("failed", "message")).Has("falls under the rules from 1 January 2190");
    }

    [Fact]
    public void A_date_before_the_first_release_is_told_that_no_rules_are_in_force()
    {
        var text = scratch.Run("describe", Commutation.Calculation, "--on", "2018-10-28").Expect(0).Output;

        text.Has("No rules are in force on 28 October 2018. These are the first, from 29 October 2018.");
    }

    public void Dispose() => scratch.Dispose();
}
