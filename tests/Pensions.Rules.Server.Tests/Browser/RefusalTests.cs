namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>A refusal says what to do on the pages, and never names a flag.</summary>
public sealed class RefusalTests : PageTest
{
    private const string AnyFlag = "--";
    private const string UnrelatedFile = "Colour,Size\nred,1\n";

    [Fact]
    public async Task Approving_warnings_with_no_reason_asks_for_one()
    {
        var path = "/releases/" + Scratch.Draft(Scratch.Reissue(10));
        var review = await GetAsync(path);

        var refusal = await review.PostAsync(path + "/approve");

        Assert.Equal(400, refusal.Status);
        refusal.Words.Has("Say why the warnings can be accepted.");
        refusal.Words.Lacks(AnyFlag);
    }

    [Fact]
    public async Task Approving_with_no_reason_asks_for_one_when_only_the_other_draft_has_warnings()
    {
        var relabelled = Scratch.EditedRules(Commutation.Rules, ("Conversion factor", "Factor"));
        var sound = Scratch.Draft(relabelled, "--effective-from", "2099-04-01");
        var withWarnings = Scratch.Draft(Scratch.Reissue(10));
        var review = await GetAsync($"/releases/review?id={sound}&id={withWarnings}");

        var refusal = await review.SubmitAsync();

        Assert.Equal(400, refusal.Status);
        refusal.Words.Has("Say why the warnings can be accepted.");
        refusal.Words.Lacks(AnyFlag);
    }

    [Fact]
    public async Task A_warning_that_arose_after_the_page_was_shown_is_shown_before_it_can_be_accepted()
    {
        string[] from2099 = ["--set", Commutation.Set, "--effective-from", "2099-04-01"];
        var path = "/releases/" + Scratch.Draft([.. from2099, "--constant", "inverseAge=74"]);
        var review = await GetAsync(path);
        Scratch.Release([.. from2099, "--constant", "inverseAge=90"]);

        var refusal = await review.PostAsync(path + "/approve");

        Assert.Equal(400, refusal.Status);
        refusal.Words.Has("Nothing was approved.", "Read it again", "Why the warnings can be accepted");
        refusal.Words.Lacks(AnyFlag);
    }

    [Fact]
    public async Task An_unrelated_file_of_cases_points_to_the_template()
    {
        var page = await GetAsync("/batches");

        var refusal = await page.UploadAsync(
            "/batches",
            "colours.csv",
            UnrelatedFile,
            ("calculation", Commutation.Calculation)
        );

        Assert.Equal(400, refusal.Status);
        refusal.Words.Has("colours.csv", "Start from a template, which the Batch page gives.");
        refusal.Words.Lacks(AnyFlag);
    }

    [Fact]
    public async Task An_unrelated_file_for_an_impact_points_to_the_template()
    {
        var path = "/releases/" + Scratch.Draft(Scratch.Reissue(10));
        var review = await GetAsync(path);

        var job = await UntilEndedAsync(await review.UploadAsync(path + "/impact", "colours.csv", UnrelatedFile));

        job.Words.Has("It did not finish", "Use the template of one calculation");
        job.Words.Lacks(AnyFlag);
    }

    [Fact]
    public async Task A_pack_that_is_refused_is_a_page_and_not_a_download()
    {
        var audit = await GetAsync("/audit");

        var refusal = await audit.PostAsync("/records/unknown/pack");

        refusal.Words.Has("There is no record");
        Assert.Equal("text/html", refusal.Answer.Message.Content.Headers.ContentType?.MediaType);
        Assert.Null(refusal.Answer.Message.Content.Headers.ContentDisposition);
    }

    [Fact]
    public async Task An_address_that_is_only_posted_to_says_so()
    {
        var refusal = await GetAsync("/audit/pack");

        Assert.Equal(405, refusal.Status);
        refusal.Words.Has("This address takes only POST.");
    }

    private async Task<ShownPage> UntilEndedAsync(ShownPage job)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (job.Answer.Message.Headers.Contains("Refresh"))
        {
            await Task.Delay(30, patience.Token);
            job = await GetAsync(PathOf(job));
        }

        return job;
    }
}
