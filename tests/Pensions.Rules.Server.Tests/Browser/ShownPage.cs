using System.Net;
using System.Text.RegularExpressions;

namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>A page as the service sent it, for tests of what it says that need no Chromium.</summary>
internal sealed partial class ShownPage
{
    private readonly Client browser;

    private ShownPage(Client browser, Answer answer)
    {
        this.browser = browser;
        Answer = answer;
    }

    public Answer Answer { get; }

    public int Status => Answer.Status;

    public string Html => WebUtility.HtmlDecode(Answer.Text);

    /// <summary>What a reader sees, on one line.</summary>
    public string Words => WebUtility.HtmlDecode(Space().Replace(Tag().Replace(Answer.Text, " "), " "));

    /// <summary>Where the last form on the page is posted.</summary>
    public string Target => WebUtility.HtmlDecode(Action().Matches(Answer.Text)[^1].Groups[1].Value);

    /// <summary>What its fields hold, without those that are not ticked. Lists and files are left out.</summary>
    public Dictionary<string, string> Fields
    {
        get
        {
            var fields = new Dictionary<string, string>();
            foreach (var input in Input().Matches(Answer.Text).Select(AttributesOf).Where(WouldBeSent))
            {
                fields[input["name"]] = input.GetValueOrDefault("value", "");
            }

            return fields;
        }
    }

    public static async Task<ShownPage> GetAsync(Client browser, string path) =>
        new(browser, await browser.SendAsync("GET " + path));

    /// <summary>Posts the last form on the page, with some fields changed, and follows any redirect.</summary>
    public Task<ShownPage> SubmitAsync(params (string Name, string Value)[] changes) => PostAsync(Target, changes);

    public Task<ShownPage> PostAsync(string path, params (string Name, string Value)[] changes) =>
        SendAsync(path, new FormUrlEncodedContent(FieldsWith(changes)));

    public Task<ShownPage> UploadAsync(
        string path,
        string fileName,
        string text,
        params (string Name, string Value)[] changes
    ) => UploadAsync(path, [(fileName, text)], changes);

    public Task<ShownPage> UploadAsync(
        string path,
        (string Name, string Text)[] files,
        params (string Name, string Value)[] changes
    )
    {
        var form = new MultipartFormDataContent();
        foreach (var (name, text) in files)
        {
            form.Add(new StringContent(text), "file", name);
        }

        foreach (var (name, value) in FieldsWith(changes))
        {
            form.Add(new StringContent(value), name);
        }

        return SendAsync(path, form);
    }

    private static Dictionary<string, string> AttributesOf(Match tag) =>
        Attribute()
            .Matches(tag.Value)
            .ToDictionary(found => found.Groups[1].Value, found => WebUtility.HtmlDecode(found.Groups[2].Value));

    private static bool WouldBeSent(Dictionary<string, string> input) =>
        input.GetValueOrDefault("type") switch
        {
            "radio" or "checkbox" => input.ContainsKey("checked"),
            "file" => false,
            _ => true,
        };

    private Dictionary<string, string> FieldsWith((string Name, string Value)[] changes)
    {
        var fields = Fields;
        foreach (var (name, value) in changes)
        {
            fields[name] = value;
        }

        return fields;
    }

    private async Task<ShownPage> SendAsync(string path, HttpContent form)
    {
        var answer = await browser.SendAsync("POST " + path, form);
        return answer.Status == 303
            ? await GetAsync(browser, answer.Header("Location"))
            : new ShownPage(browser, answer);
    }

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Space();

    [GeneratedRegex("<form method=\"post\" action=\"([^\"]*)\"")]
    private static partial Regex Action();

    [GeneratedRegex("<input [^>]*>")]
    private static partial Regex Input();

    [GeneratedRegex("([a-z-]+)=\"([^\"]*)\"")]
    private static partial Regex Attribute();
}
