using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>What must hold of every page.</summary>
internal static class PageChecks
{
    /// <summary>Holds it to WCAG 2.2 AA.</summary>
    public static async Task IsAccessibleAsync(IPage page)
    {
        var standards = new RunOnlyOptions
        {
            Type = "tag",
            Values = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"],
        };
        var found = await page.RunAxe(new AxeRunOptions { RunOnly = standards });

        Assert.NotEmpty(found.Passes);
        Assert.Empty(found.Violations.Select(violation => $"{violation.Id} {violation.Nodes[0].Html}"));
    }

    public static async Task FitsTheWindowAsync(IPage page)
    {
        var fits = await page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth");
        Assert.True(fits, $"{page.Url} is wider than the window.");
    }

    /// <summary>No figure in a table needs sideways scrolling. A grid of factors is the one exception.</summary>
    public static async Task ShowsEveryFigureAsync(IPage page)
    {
        const string CutOff = """
            cells => cells.filter(cell => {
                const edge = (cell.closest('.scroll') ?? document.body).getBoundingClientRect().right;
                const overflow = cell.scrollWidth - cell.clientWidth;
                return cell.checkVisibility() && cell.getBoundingClientRect().right + overflow > edge + 1;
            }).map(cell => cell.innerText)
            """;
        Assert.Empty(await page.Locator("table:not(.grid) td.num").EvaluateAllAsync<string[]>(CutOff));
    }

    public static async Task HasNoScriptAsync(IPage page) => Assert.Equal(0, await page.Locator("script").CountAsync());

    /// <summary>The tests type <c>&lt;em&gt;</c>, which no page has of its own.</summary>
    public static async Task ShowsTypedMarkupAsTextAsync(IPage page) =>
        Assert.Equal(0, await page.Locator("main em").CountAsync());
}
