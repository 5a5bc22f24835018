using System.Text.RegularExpressions;

namespace Pensions.Rules.Server.Tests;

public partial class ErasureTests
{
    private const string Member = "ZQ-<b>778899";
    private const string Erase = "POST /v1/records/erase";

    [Fact]
    public async Task A_dry_run_needs_no_reason_and_erases_nothing()
    {
        await using var service = await Running.StartAsync();
        using var client = service.As("officer", "eraser");
        var id = service.Scratch.Calculate(Member).Text("id")!;

        var shown = await client.JsonAsync(Erase, new { references = new[] { Member }, dryRun = true });

        Assert.Equal([id], shown.Each("records", "id"));
        Assert.Equal(Member, service.Scratch.Json("audit", "show", id).Text("reference"));
    }

    [Fact]
    public async Task An_erasure_needs_a_reason()
    {
        await using var service = await Running.StartAsync();
        using var client = service.As("officer", "eraser");

        var answer = await client.ExpectAsync(400, Erase, new { references = new[] { Member } });

        answer.Text.Has("reason");
    }

    [Fact]
    public async Task The_page_erases_only_what_it_has_shown()
    {
        await using var service = await Running.StartAsync();
        using var browser = await service.SignedInAsync("officer", "eraser", "caller");
        var first = service.Scratch.Calculate(Member).Text("id")!;

        var shown = await browser.PostFormAsync("/erase", ("reference", Member));
        shown.Expect(200).Text.Has("1 record would be erased", first, "ZQ-&lt;b&gt;778899");

        var second = service.Scratch.Calculate(Member).Text("id")!;
        var stale = await ConfirmAsync(browser, shown);
        stale.Expect(400).Text.Has("has changed since it was shown", second);
        Assert.True(service.Scratch.Holds(Member));

        var erased = await ConfirmAsync(browser, stale);
        erased.Expect(200).Text.Has("2 records erased");
        Assert.False(service.Scratch.Holds(Member));
    }

    [Fact]
    public async Task The_page_says_when_nothing_matches()
    {
        await using var service = await Running.StartAsync();
        using var browser = await service.SignedInAsync("officer", "eraser", "caller");

        var shown = await browser.PostFormAsync("/erase", ("reference", Member));

        shown.Expect(200).Text.Has("Nothing matches");
    }

    [Fact]
    public async Task A_large_upload_is_never_put_in_one_of_the_framework_s_named_files()
    {
        using var scratch = new Scratch();
        var key = Client.Key(scratch, "clerk", "caller");
        using var node = new Node(scratch.Store, new() { ["ASPNETCORE_TEMP"] = scratch.At("none") });
        using var browser = new Client(node.Url);
        await browser.PostFormAsync("/sign-in", ("key", key));
        var page = await browser.ExpectAsync(200, "GET /batches");
        var cases = await File.ReadAllTextAsync(Members.WriteCsv(scratch.At("cases.csv"), 3000));
        using var form = new MultipartFormDataContent
        {
            { new StringContent(Token().Match(page.Text).Groups[1].Value), "_token" },
            { new StringContent(cases), "cases", "cases.csv" },
            { new StringContent(Members.Calculation), "calculation" },
            { new StringContent("csv"), "results" },
        };

        await browser.ExpectAsync(303, "POST /batches", form);

        Assert.Equal(3000, scratch.Query<long>("SELECT total FROM jobs"));
    }

    private static Task<Answer> ConfirmAsync(Client browser, Answer shown)
    {
        var seen = Seen().Match(shown.Text).Groups[1].Value;
        return browser.PostFormAsync(
            "/erase",
            ("reference", Member),
            ("seen", seen),
            ("reason", "Asked"),
            ("sure", "yes")
        );
    }

    [GeneratedRegex("name=\"seen\" value=\"([^\"]+)\"")]
    private static partial Regex Seen();

    [GeneratedRegex("name=\"_token\"[^>]* value=\"([^\"]+)\"")]
    private static partial Regex Token();
}
