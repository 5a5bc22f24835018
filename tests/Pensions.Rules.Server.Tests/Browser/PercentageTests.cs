namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>Beside a per cent sign, 2 means 2%. In a file, 0.02 does.</summary>
public sealed class PercentageTests : PageTest
{
    private const string PayHistory = "/calculate/nhs-scotland/final-pay-control?example=Example 3";

    [Fact]
    public async Task A_number_that_looks_like_a_fraction_is_asked_about()
    {
        var again = await SubmitCpiAsync("0.02");

        again.Words.Has("CPI for year 1: Here 0.02 means 0.02%. For 2%, enter 2.");
    }

    [Theory]
    [InlineData("2", "2%")]
    [InlineData("0.5", "0.5%")]
    [InlineData("0", "0%")]
    [InlineData("0.02%", "0.02%")]
    [InlineData("-0.1 %", "-0.1%")]
    public async Task A_real_rate_is_taken(string typed, string recorded)
    {
        var sheet = await SubmitCpiAsync(typed);

        sheet.Words.Has("Releases used", "CPI for year 1 " + recorded);
    }

    [Fact]
    public async Task A_recorded_rate_that_looks_like_a_fraction_is_not_asked_about_again()
    {
        var sheet = await SubmitCpiAsync("0.02%");

        var comparison = await (await GetAsync(PathOf(sheet) + "/recalculate")).SubmitAsync();

        comparison.Words.Has("No change");
    }

    [Fact]
    public async Task A_correction_is_asked_about_too()
    {
        var form = await GetAsync(PathOf(await SubmitCpiAsync("3")) + "/recalculate");

        var again = await form.SubmitAsync(("cpiYear1", "0.03"));

        again.Words.Has("For 3%, enter 3.");
    }

    [Fact]
    public async Task A_check_beside_the_field_does_not_advise_a_fraction()
    {
        var sheet = await SubmitCpiAsync("0.02%");

        var form = await GetAsync(PathOf(sheet) + "/change");

        form.Words.Has("2% is written 2%, and not 0.02%");
    }

    [Theory]
    [InlineData("200", "200% is out of range")]
    [InlineData("two", "Enter a number, such as 2.5 for 2.5%.")]
    public async Task An_error_does_not_advise_a_fraction(string typed, string error)
    {
        var again = await SubmitCpiAsync(typed);

        again.Words.Has(error);
        again.Words.Lacks("0.02");
    }

    [Theory]
    [InlineData("5", "Allowable rise above CPI 5% (was 4.5%)")]
    [InlineData("0.05", "For 5%, enter 5.")]
    public async Task A_constant_that_is_a_rate_is_typed_in_the_same_way(string typed, string shown)
    {
        var releases = await GetAsync("/releases");
        var choices = await releases.UploadAsync("/releases/uploads", [], ("set", "nhs-scotland/final-pay-control"));

        var next = await choices.SubmitAsync([
            .. DateBoxes("effectiveFrom", new LocalDate(2040, 4, 1)),
            ("constant.payMargin", typed),
        ]);

        next.Words.Has(shown);
    }

    private async Task<ShownPage> SubmitCpiAsync(string typed) =>
        await (await GetAsync(PayHistory)).SubmitAsync(("cpiYear1", typed));
}
