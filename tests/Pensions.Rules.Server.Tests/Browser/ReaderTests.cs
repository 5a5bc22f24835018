using Microsoft.Playwright;

namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>Someone reads the rules and the working beside the guidance.</summary>
public sealed class ReaderTests : Journey
{
    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task The_longest_rules_are_in_words(int width)
    {
        await using var manager = await SignInAsync(width, "manager", "manager");

        await manager.GoToAsync("/rules/nhs-scotland/final-pay-control");

        await manager.SeeAsync("rules-longest", "Each gives", "Invalid if", "Download workflow.json");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_sheet_shows_its_sums_and_unfolds_the_rest(int width)
    {
        var id = Scratch.Json("calc", Members.Calculation, "--example", "D").Text("id");
        await using var auditor = await SignInAsync(width, "auditor", "auditor");
        await auditor.GoToAsync($"/records/{id}");
        await auditor.SeeAsync("sheet", "£5,794.00 × 7.627");
        await Assertions.Expect(auditor.Page.Locator(".folded").First).ToBeHiddenAsync();

        await auditor.Page.Locator("#unfold").PressAsync("Space");

        await auditor.SeeAsync("sheet-unfolded", "Factor for annual instalments");
        await Assertions.Expect(auditor.Page.Locator(".folded").First).ToBeVisibleAsync();
    }
}
