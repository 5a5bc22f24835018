namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>How the pages show a case that is in doubt.</summary>
public sealed class CheckTests : PageTest
{
    private const string PayHistory = "/calculate/nhs-scotland/final-pay-control?example=Example 4";

    [Fact]
    public async Task A_sound_case_is_not_questioned()
    {
        var sheet = await (await GetAsync(PayHistory)).SubmitAsync();

        sheet.Words.Lacks("Check before use");
    }

    [Fact]
    public async Task A_check_on_the_factors_stands_apart_and_does_not_lead()
    {
        var form = await GetAsync(FormPath);

        var sheet = await form.SubmitAsync([.. Aged79On(new LocalDate(2024, 1, 1)), ("lumpSum", "5000")]);

        sheet.Words.Has("Check the factors", "due for review");
        sheet.Words.Lacks("Check before use");
    }

    [Fact]
    public async Task A_check_comes_before_the_figure()
    {
        var sheet = await SubmitWithExtraDigitAsync();

        var heading = sheet.Words.IndexOf("Check before use", StringComparison.Ordinal);

        Assert.InRange(heading, 0, sheet.Words.IndexOf("Total charge", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_recalculation_shows_its_checks_too()
    {
        var sheet = await SubmitWithExtraDigitAsync();

        var comparison = await (await GetAsync(PathOf(sheet) + "/recalculate")).SubmitAsync();

        comparison.Words.Has("No change", "Check before use");
    }

    [SkippableTheory]
    [InlineData(1280)]
    [InlineData(360)]
    public async Task A_check_leads_to_its_field_and_is_repeated_beside_it(int width)
    {
        var sheet = await SubmitWithExtraDigitAsync();
        await using var clerk = await Visitor.ArriveAsync(Service, width);
        await clerk.SignInAsync("clerk", "caller", "auditor");
        await clerk.GoToAsync(PathOf(sheet));
        await clerk.SeeAsync("result-with-check", "Check before use");

        await clerk.EnterAtAsync(clerk.Page.Locator(".checks a", new() { HasText = "extra digit" }));

        await clerk.SeeAsync("form-with-check");
        Assert.Equal("900,000.00", await clerk.Page.Locator("input:target").InputValueAsync());
        (await clerk.Page.Locator(".doubtful:has(:target)").InnerTextAsync()).Has("Check it for an extra digit");
    }

    private async Task<ShownPage> SubmitWithExtraDigitAsync() =>
        await (await GetAsync(PayHistory)).SubmitAsync(("pay.2.amount", "900,000"));
}
