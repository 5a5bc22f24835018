using Microsoft.Playwright;
using Pensions.Rules.Server.Pages.Forms;

namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>Someone using the pages in Chromium, by keyboard alone.</summary>
internal sealed class Visitor(IPlaywright playwright, IBrowser browser, IPage page, Running service) : IAsyncDisposable
{
    /// <summary>
    /// How members' references start. No URL may hold it, and it is too long to turn up by chance in a sign-in token.
    /// </summary>
    public const string Reference = "ZQ778899";

    private const int Height = 900;
    private const int MostTabs = 400;
    private const int MostOptions = 10;
    private const float MillisecondsToSee = 30_000;

    /// <summary>Tab stops at only one of a group of radio buttons.</summary>
    private const string HasFocus =
        "e => e === document.activeElement || (e.type === 'radio' && e.name === document.activeElement.name)";

    private const string IsBeforeFocus =
        "e => (e.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING) > 0";

    private static readonly TimeSpan LongestLoad = TimeSpan.FromMinutes(1);
    private static readonly string? Gallery = Environment.GetEnvironmentVariable("PENSIONS_TEST_SCREENSHOTS");

    private readonly List<string> requests = [];

    public IPage Page => page;

    public static async Task<Visitor> ArriveAsync(Running service, int width)
    {
        Skip.If(Chromium.Program is null, "Chromium is not on the PATH.");
        var playwright = await Playwright.CreateAsync();
        var browser = await Chromium.LaunchAsync(playwright);
        var window = new ViewportSize { Width = width, Height = Height };
        var page = await browser.NewPageAsync(new() { ViewportSize = window });
        var visitor = new Visitor(playwright, browser, page, service);
        page.Request += (_, request) => visitor.requests.Add(request.Url);
        return visitor;
    }

    public Task SignInAsync(string name, params string[] roles) => page.GotoAsync(service.Link(name, roles));

    public Task GoToAsync(string path) => page.GotoAsync(new Uri(service.Url, path).ToString());

    public async Task SignInWithKeyAsync(string key)
    {
        await TypeAsync("key", key);
        await PressAsync("Sign in");
    }

    /// <summary>Follows a link that is not on one of the service's pages, as in an e-mail.</summary>
    public async Task FollowLinkFromElsewhereAsync(string path)
    {
        await page.GotoAsync($"data:text/html,<a href='{new Uri(service.Url, path)}'>Open</a>");
        await PressAsync("Open");
    }

    public ILocator Field(string name) => page.Locator("#" + FormField.IdOf(name));

    /// <summary>Follows a link or presses a button, and waits for the next page.</summary>
    public async Task PressAsync(string text) => await EnterAtAsync(await ControlAsync(text));

    /// <summary>Presses Enter on something, and waits for the next page.</summary>
    public async Task EnterAtAsync(ILocator target)
    {
        await ReachAsync(target);
        var loaded = new TaskCompletionSource();
        page.Load += OnLoad;
        await page.Keyboard.PressAsync("Enter");
        await loaded.Task.WaitAsync(LongestLoad);
        page.Load -= OnLoad;

        void OnLoad(object? sender, IPage _) => loaded.TrySetResult();
    }

    /// <returns>Where the file was saved.</returns>
    public async Task<string> DownloadAsync(string text)
    {
        await ReachAsync(await ControlAsync(text));
        var download = await page.RunAndWaitForDownloadAsync(() => page.Keyboard.PressAsync("Enter"));
        var path = service.Scratch.At(download.SuggestedFilename);
        await download.SaveAsAsync(path);
        return path;
    }

    public async Task OpenAsync(string summary)
    {
        await ReachAsync(page.Locator("summary", new() { HasText = summary }));
        await page.Keyboard.PressAsync("Enter");
    }

    /// <summary>Types over a field. A list takes the option that starts with the text.</summary>
    public async Task TypeAsync(string name, string text)
    {
        await ReachAsync(Field(name));
        await page.Keyboard.PressAsync("ControlOrMeta+A");
        await page.Keyboard.TypeAsync(text);
    }

    public async Task TypeDateAsync(string name, int day, int month, int year)
    {
        await TypeAsync(name, Display.Digits(day));
        await TypeInNextBoxAsync(month);
        await TypeInNextBoxAsync(year);
    }

    public async Task ChooseAsync(string name, string value)
    {
        var option = page.Locator($"input[name='{name}'][value='{value}']");
        await ReachAsync(option);
        await page.Keyboard.PressAsync("Space");
        for (var tries = 0; !await option.IsCheckedAsync(); tries++)
        {
            Assert.True(tries < MostOptions, $"The keyboard cannot choose {option}.");
            await page.Keyboard.PressAsync("ArrowDown");
        }
    }

    public async Task UploadAsync(string name, params string[] paths)
    {
        await ReachAsync(Field(name));
        await page.Locator(":focus").SetInputFilesAsync(paths);
    }

    /// <summary>Waits for the words, and then checks all that must hold of every page.</summary>
    /// <param name="picture">With <c>PENSIONS_TEST_SCREENSHOTS</c> set to a folder, the name of its photograph.</param>
    public async Task SeeAsync(string picture, params string[] words)
    {
        foreach (var text in words)
        {
            await Assertions
                .Expect(page.Locator("main"))
                .ToContainTextAsync(text, new() { Timeout = MillisecondsToSee });
        }

        await page.WaitForLoadStateAsync();
        if (InGallery($"{picture}-{page.ViewportSize!.Width}.png") is { } path)
        {
            await page.ScreenshotAsync(new() { Path = path, FullPage = true });
        }

        await PageChecks.IsAccessibleAsync(page);
        await PageChecks.FitsTheWindowAsync(page);
        await PageChecks.ShowsEveryFigureAsync(page);
        await PageChecks.HasNoScriptAsync(page);
        await PageChecks.ShowsTypedMarkupAsTextAsync(page);
        Assert.All(requests, url => Assert.StartsWith(service.Url.ToString(), url, StringComparison.Ordinal));
        Assert.All(requests, url => url.Lacks(Reference));
    }

    /// <summary>Prints the page, and leaves it as it looks on paper.</summary>
    /// <returns>The text of the PDF.</returns>
    public async Task<string> PrintAsync(string picture)
    {
        await page.EmulateMediaAsync(new() { Media = Media.Print });
        var pdf = await page.PdfAsync(new() { PreferCSSPageSize = true, Path = InGallery(picture + ".pdf") });
        return Encoding.Latin1.GetString(pdf);
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }

    private static string? InGallery(string name) => Gallery is null ? null : Path.Combine(Gallery, name);

    /// <summary>Tabs to it, as its user would, so that anything the keyboard cannot reach fails.</summary>
    private async Task ReachAsync(ILocator target)
    {
        await using var element = await target.First.ElementHandleAsync();
        for (var tabs = 0; !await element.EvaluateAsync<bool>(HasFocus); tabs++)
        {
            Assert.True(tabs < MostTabs, $"The keyboard cannot reach {target}.");
            var isBehind = await element.EvaluateAsync<bool>(IsBeforeFocus);
            await page.Keyboard.PressAsync(isBehind ? "Shift+Tab" : "Tab");
        }
    }

    private async Task TypeInNextBoxAsync(int number)
    {
        await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.TypeAsync(Display.Digits(number));
    }

    /// <summary>A button, if there is one of that name; and otherwise a link.</summary>
    private async Task<ILocator> ControlAsync(string text)
    {
        var named = new PageGetByRoleOptions { Name = text, Exact = true };
        var button = page.GetByRole(AriaRole.Button, named);
        return await button.CountAsync() > 0 ? button : page.GetByRole(AriaRole.Link, named);
    }
}
