namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>The page that answers a browser's POST waits in the store, for that person alone.</summary>
public sealed class HeldPageTests : HoldingTest
{
    [Fact]
    public async Task Its_address_has_only_a_token()
    {
        var page = await SubmitWithErrorsAsync();

        Assert.Matches("^/held/h_[A-Za-z0-9_-]{43}$", AddressOf(page));
    }

    [Fact]
    public async Task It_keeps_its_status()
    {
        var page = await SubmitWithErrorsAsync();

        Assert.Equal(400, page.Status);
    }

    [Fact]
    public async Task It_may_not_be_cached()
    {
        var page = await SubmitWithErrorsAsync();

        page.Answer.Header("Cache-Control").Has("no-store");
    }

    [Fact]
    public async Task Someone_else_gets_nothing_of_it()
    {
        var page = await SubmitWithErrorsAsync();
        using var other = NewBrowser();
        await SignInAsync(other, "other");

        var answer = await other.ExpectAsync(410, "GET " + AddressOf(page));

        answer.Text.Lacks(Visitor.Reference);
    }

    [Fact]
    public async Task The_store_does_not_have_the_token_that_would_open_it()
    {
        var page = await SubmitWithErrorsAsync();

        var stored = Service.Scratch.Query<string>("SELECT group_concat(token_hash || identity) FROM sign_ins");

        stored.Lacks(AddressOf(page).Split('/')[^1]);
        stored.Lacks(Visitor.Reference);
    }

    [Fact]
    public async Task Once_it_has_expired_a_page_of_ours_says_so()
    {
        var page = await SubmitWithErrorsAsync();
        Service.ExpireSignIns();
        await SignInAsync(Clerk, "clerk");

        var again = await GetAsync(AddressOf(page));

        again.Words.Has("This page is no longer kept");
    }

    [Fact]
    public async Task Any_erasure_drops_it()
    {
        await SubmitWithErrorsAsync();

        Service.Scratch.Calculate("M-9");
        Service.Scratch.Json("audit", "erase", "--reference", "M-9", "--reason", "Asked");

        Assert.Equal(0, HeldCount);
    }

    [Fact]
    public async Task A_problem_is_held_with_its_words()
    {
        var form = await GetAsync(FormPath);

        var problem = await form.PostAsync("/audit/verify");

        Assert.StartsWith("/held/", AddressOf(problem), StringComparison.Ordinal);
        problem.Words.Has("This needs the role auditor.");
    }

    [Theory]
    [InlineData("/sign-in", "This form has expired")]
    [InlineData("/nowhere", "That address takes no form")]
    [InlineData(FormPath, "could not be kept")]
    public async Task A_stranger_is_sent_to_a_page_that_needs_nothing_held(string path, string words)
    {
        using var stranger = NewBrowser();
        var fields = new Dictionary<string, string> { ["_stamp"] = "made-up", ["reference"] = Visitor.Reference };

        var answer = await stranger.ExpectAsync(303, "POST " + path, new FormUrlEncodedContent(fields));

        (await ShownPage.GetAsync(stranger, answer.Header("Location"))).Words.Has(words);
        Assert.Equal(0, HeldCount);
    }

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task One_person_has_at_most_a_hundred_and_takes_nobody_else_s_room(bool postgres)
    {
        await using var service = await Running.StartAsync(postgres);
        var access = service.Part<IAccessService>();
        var other = Holder.Of(Actor.Local("other"));
        var othersToken = await access.HoldAsync("Theirs", other);

        for (var count = 0; count < 105; count++)
        {
            await access.HoldAsync("Mine", Holder.Of(Actor.Local("clerk")));
        }

        Assert.Equal(101, service.Scratch.Query<long>("SELECT count(*) FROM sign_ins"));
        Assert.Equal("Theirs", await access.FindHeldAsync(othersToken, other));
    }

    private async Task<ShownPage> SubmitWithErrorsAsync() =>
        await (await GetAsync(FormPath)).SubmitAsync(("reference", Visitor.Reference));
}
