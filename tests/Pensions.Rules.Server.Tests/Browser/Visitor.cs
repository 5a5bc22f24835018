using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>Someone using the pages in Chromium, by keyboard alone. Every page is checked to hold no script.</summary>
internal sealed class Visitor(IPlaywright playwright, IBrowser browser, IPage page, Running service, int width)
    : IAsyncDisposable
{
    /// <summary>How members' references start. No URL may hold it, and it is too long to turn up by chance in a sign-in token.</summary>
    public const string Reference = "ZQ778899";

    private const int MostTabs = 400;

    private static readonly string? Chromium = Environment.GetEnvironmentVariable("PENSIONS_TEST_CHROMIUM")
        is { Length: > 0 } named
        ? named
        : (
            from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            from name in new[] { "chromium", "google-chrome" }
            select Path.Combine(folder, name)
        ).FirstOrDefault(File.Exists);

    private static readonly string? Gallery = Environment.GetEnvironmentVariable("PENSIONS_TEST_SCREENSHOTS");

    private readonly List<string> requests = [];

    public IPage Page => page;

    public static async Task<Visitor> ArriveAsync(Running service, int width)
    {
        Skip.If(Chromium is null, "Chromium is not on the PATH.");
        var playwright = await Playwright.CreateAsync();
        var browser = await playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = Chromium,
                Args =
                [
                    "--disable-gpu",
                    "--disable-quic",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                ],
            }
        );
        var page = await browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = width, Height = 900 },
            }
        );
        var visitor = new Visitor(playwright, browser, page, service, width);
        page.Request += (_, request) => visitor.requests.Add(request.Url);
        return visitor;
    }

    /// <summary>Tabs to it, as its user would, so that anything the keyboard cannot reach fails.</summary>
    public async Task ReachAsync(ILocator target)
    {
        await using var element = await target.First.ElementHandleAsync();
        for (
            var tabs = 0;
            !await element.EvaluateAsync<bool>(
                "e => e === document.activeElement || (e.type === 'radio' && e.name === document.activeElement.name)"
            );
            tabs++
        )
        {
            Assert.True(tabs < MostTabs, $"The keyboard cannot reach {target}.");
            await page.Keyboard.PressAsync(
                await element.EvaluateAsync<bool>("e => (e.compareDocumentPosition(document.activeElement) & 4) > 0")
                    ? "Shift+Tab"
                    : "Tab"
            );
        }
    }

    /// <summary>Follows a link or presses a button, and waits for the next page.</summary>
    public async Task PressAsync(string text)
    {
        await ReachAsync(await ControlAsync(text));
        var loaded = new TaskCompletionSource();
        void Done(object? sender, IPage _) => loaded.TrySetResult();
        page.Load += Done;
        await page.Keyboard.PressAsync("Enter");
        await loaded.Task.WaitAsync(TimeSpan.FromSeconds(60));
        page.Load -= Done;
    }

    public async Task<string> DownloadAsync(string text)
    {
        await ReachAsync(await ControlAsync(text));
        var download = await page.RunAndWaitForDownloadAsync(() => page.Keyboard.PressAsync("Enter"));
        await download.SaveAsAsync(service.Scratch.At(download.SuggestedFilename));
        return service.Scratch.At(download.SuggestedFilename);
    }

    public async Task OpenAsync(string summary)
    {
        await ReachAsync(page.Locator("summary", new() { HasText = summary }));
        await page.Keyboard.PressAsync("Enter");
    }

    /// <summary>Types over a field. A tab moves on, as between the boxes of a date. A list takes the option that starts with the text.</summary>
    public async Task TypeAsync(string name, string text)
    {
        await ReachAsync(page.Locator("#" + Pages.FormField.IdOf(name)));
        foreach (var (index, part) in text.Split('\t').Index())
        {
            await page.Keyboard.PressAsync(index == 0 ? "ControlOrMeta+A" : "Tab");
            await page.Keyboard.TypeAsync(part);
        }
    }

    public async Task ChooseAsync(string name, string value)
    {
        var option = page.Locator($"input[name='{name}'][value='{value}']");
        await ReachAsync(option);
        await page.Keyboard.PressAsync("Space");
        for (var tries = 0; tries < 10 && !await option.IsCheckedAsync(); tries++)
            await page.Keyboard.PressAsync("ArrowDown");
    }

    public async Task UploadAsync(string name, params string[] paths)
    {
        await ReachAsync(page.Locator("#" + Pages.FormField.IdOf(name)));
        await page.Locator(":focus").SetInputFilesAsync(paths);
    }

    /// <summary>Waits for the words, and holds the page to WCAG 2.2 AA and to its width. With <c>PENSIONS_TEST_SCREENSHOTS</c> set to a folder, it is photographed.</summary>
    public async Task SeeAsync(string name, params string[] words)
    {
        foreach (var text in words)
            await Assertions.Expect(page.Locator("main")).ToContainTextAsync(text, new() { Timeout = 30_000 });
        await page.WaitForLoadStateAsync();
        var found = await page.RunAxe(
            new AxeRunOptions
            {
                RunOnly = new RunOnlyOptions
                {
                    Type = "tag",
                    Values = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"],
                },
            }
        );
        if (Gallery is not null)
            await page.ScreenshotAsync(new() { Path = Path.Combine(Gallery, $"{name}-{width}.png"), FullPage = true });
        Assert.True(
            found.Passes.Length > 0 && found.Violations.Length == 0,
            $"{name}: {string.Join('\n', found.Violations.Select(violation => $"{violation.Id} {violation.Nodes[0].Html}"))}"
        );
        Assert.True(
            await page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"),
            name + " is wider than the window."
        );
        Assert.Equal(0, await page.Locator("script, main em").CountAsync());
        Assert.All(requests, url =>
            Assert.True(
                url.StartsWith(service.Url.ToString(), StringComparison.Ordinal)
                    && !url.Contains(Reference, StringComparison.Ordinal),
                url
            )
        );
    }

    /// <summary>On paper it is A4, with nothing to press.</summary>
    public async Task PrintAsync(string name)
    {
        var pdf = await page.PdfAsync(
            new() { PreferCSSPageSize = true, Path = Gallery is null ? null : Path.Combine(Gallery, name + ".pdf") }
        );
        Assert.Matches(@"/MediaBox \[0 0 59[45]\S* 84[12]", Encoding.Latin1.GetString(pdf));
        await page.EmulateMediaAsync(new() { Media = Media.Print });
        Assert.Equal(0, await page.Locator("nav:visible, button:visible, .button:visible").CountAsync());
        await page.EmulateMediaAsync(new() { Media = Media.Screen });
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }

    /// <summary>A button, if there is one of that name; and otherwise a link.</summary>
    private async Task<ILocator> ControlAsync(string text) =>
        page.GetByRole(AriaRole.Button, new() { Name = text, Exact = true }) is var button
        && await button.CountAsync() > 0
            ? button
            : page.GetByRole(AriaRole.Link, new() { Name = text, Exact = true });
}
