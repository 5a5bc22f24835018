namespace Pensions.Rules.Cli.Tests;

/// <summary>Slips in working a whole retirement, and in loading its factors.</summary>
public sealed class RetirementSlipTests : IDisposable
{
    private const string Retirement = "nhs-ew/retirement";

    private static readonly string Sample = Repository.At("docs/samples/retirement.json");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_case_that_lacks_its_section_is_told_to_give_it()
    {
        var member = File.ReadAllText(Sample).Replace("\"section\": \"1995\",", "", StringComparison.Ordinal);

        var ran = scratch.Run("calc", Retirement, scratch.Write("case.json", member), "--format", "json");

        ran.Output.Has("This applies only with a section. Answer 'Section', or leave this out");
    }

    [Theory]
    [InlineData("5", "For 5%, write 5% or 0.05.")]
    [InlineData("0.055%", "at least 0.005")]
    public void An_interest_rate_in_the_wrong_unit_is_refused(string rate, string words)
    {
        var file = scratch.Write("INTEREST.csv", $"Year,Rate\n2022,{rate}\n2023,4%\n");
        string[] target = ["--table", "INTEREST", "--set", "nhs-ew/scheme-pays-interest"];

        var ran = scratch.Run(["release", "import", file, .. target, "--effective-from", "2019-04-01"]).Expect(2);

        ran.Error.Unwrapped().Has(words);
    }

    [Theory]
    [InlineData(SecondHand.FirstIssue, true)]
    [InlineData(SecondHand.SecondIssue, false)]
    public void Only_a_replaced_issue_under_a_new_date_is_called_old(string issue, bool isOld)
    {
        var file = Repository.At("factor-sets", SecondHand.Set, issue, "ERF1.csv");

        var draft = scratch.Json("release", "import", file, "--set", SecondHand.Set, "--effective-from", "2090-01-01");

        Assert.Equal(isOld, draft.Each("findings", "code").Contains("repeats-older-issue"));
    }
}
