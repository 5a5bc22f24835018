using Microsoft.Playwright;

namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>Tables on a phone. Every journey also checks that each page's figures are on screen.</summary>
public sealed class PhoneTableTests : Journey
{
    [SkippableFact]
    public async Task The_last_column_of_a_result_s_table_is_on_screen()
    {
        var id = Scratch.Json("calc", "nhs-scotland/final-pay-control", "--example", "Example 3").Text("id");
        await using var auditor = await SignInAsync(NarrowestPhone, "auditor", "auditor");

        await auditor.GoToAsync($"/records/{id}");

        await auditor.SeeAsync("phone-result", "£64,347.64");
        var charge = await auditor
            .Page.Locator(".stacked td", new() { HasText = "£64,347.64" })
            .Last.BoundingBoxAsync();
        Assert.InRange(charge!.X + charge.Width, 0, NarrowestPhone);
    }

    [SkippableFact]
    public async Task A_comparison_keeps_its_links_to_both_records()
    {
        var old = Scratch.Calculate().Text("id")!;
        Scratch.Release(Scratch.Reissue(10));
        var id = Scratch.Json("audit", "recalculate", old).Text("id");
        await using var auditor = await SignInAsync(NarrowestPhone, "auditor", "auditor");
        await auditor.GoToAsync($"/records/{id}/comparison");
        await auditor.SeeAsync("phone-comparison", "£500.00");

        await auditor.PressAsync("Old record");

        Assert.EndsWith(old, auditor.Page.Url, StringComparison.Ordinal);
    }

    [SkippableFact]
    public async Task The_factor_that_was_used_is_not_hidden_behind_the_first_column()
    {
        await using var clerk = await SignInAsync(NarrowestPhone, "clerk", "caller");
        await clerk.GoToAsync($"/calculate/{Members.Calculation}");
        await clerk.ChooseAsync("section", "1995");
        await clerk.ChooseAsync("normalPensionAge", "60");
        await clerk.TypeDateAsync("dateOfBirth", 1, 11, 1963);
        await clerk.TypeDateAsync("retirementDate", 1, 7, 2015);
        await clerk.TypeAsync("pension", "5,000");
        await clerk.TypeAsync("lumpSum", "15,000");
        await clerk.PressAsync("Calculate");

        await clerk.EnterAtAsync(clerk.Page.Locator(".working a[href*='/factors/']:visible").First);

        await clerk.SeeAsync("phone-factor-used", "its factor marked");
        var heading = (await clerk.Page.Locator("tr:has(#cell) th").BoundingBoxAsync())!;
        var cell = (await clerk.Page.Locator("#cell").BoundingBoxAsync())!;
        Assert.InRange(cell.X, heading.X + heading.Width - 1, NarrowestPhone - cell.Width);
    }

    [SkippableFact]
    public async Task A_grid_keeps_its_first_column_in_view()
    {
        await using var reader = await SignInAsync(NarrowestPhone, "reader", "caller");
        await reader.GoToAsync($"/factors/{Members.Calculation}/CER4");
        var row = reader.Page.Locator(".grid tbody tr").First;

        await row.Locator("td").Last.ScrollIntoViewIfNeededAsync();

        await reader.SeeAsync("phone-grid");
        await Assertions.Expect(row.Locator("td").First).Not.ToBeInViewportAsync();
        await Assertions.Expect(row.Locator("th")).ToBeInViewportAsync(new() { Ratio = 0.95f });
    }
}
