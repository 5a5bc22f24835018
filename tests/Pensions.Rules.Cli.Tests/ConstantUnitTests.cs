namespace Pensions.Rules.Cli.Tests;

public sealed class ConstantUnitTests : IDisposable
{
    private const string PayControl = "nhs-scotland/final-pay-control";

    private readonly Scratch scratch = new();

    [Theory]
    [InlineData(PayControl, "payMargin", ": 4.5%")]
    [InlineData(PayControl, "controlsStart", ": 1 April 2014")]
    [InlineData("uk/tax-limits", "trivialCommutationLimit", ": £30,000.00")]
    [InlineData("hsc-ni/compulsory-early-retirement", "instalmentFactor", ": 0.220")]
    public void A_constant_is_shown_as_workflows_read_it(string set, string name, string shown) =>
        scratch.Run("factor", set, name, "--on", "2020-01-01").Output.Has(shown);

    [Theory]
    [InlineData("show", "payMargin 7% Allowable rise above CPI")]
    [InlineData("show", "It moves from 4.5% to 7%")]
    [InlineData("diff", "payMargin 4.5% 7%")]
    public void A_change_is_shown_in_the_unit(string command, string shown) =>
        scratch.Run("release", command, NewMargin()).Output.Unwrapped().Has(shown);

    [Fact]
    public void A_diff_in_JSON_keeps_the_bare_number() =>
        Assert.Equal(["0.07"], scratch.Json("release", "diff", NewMargin()).Each("changes", "new"));

    public void Dispose() => scratch.Dispose();

    private string NewMargin() =>
        scratch.Draft("--set", PayControl, "--effective-from", "2030-01-01", "--constant", "payMargin=7%");
}
