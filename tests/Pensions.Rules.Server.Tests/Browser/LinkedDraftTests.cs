namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>
/// A workflow that scales the pension by a new constant, and that constant, are both drafts. The one recorded case
/// goes from £513.82 to 5,000 ÷ 9.731 × 1.1 = £565.20.
/// </summary>
public sealed class LinkedDraftTests : PageTest
{
    private const string From = "2018-10-29";

    private string constant = "";
    private string workflow = "";

    private string JointReview => $"/releases/review?id={workflow}&id={constant}";

    [Fact]
    public Task The_workflows_review_gives_the_impact_that_the_command_line_does() =>
        GivesTrueImpactAsync(workflow, constant);

    [Fact]
    public Task The_constants_review_gives_the_impact_that_the_command_line_does() =>
        GivesTrueImpactAsync(constant, workflow);

    [Fact]
    public async Task Both_are_approved_from_their_joint_review()
    {
        var review = await GetAsync(JointReview);

        await review.SubmitAsync(("acceptWarnings", "Checked"));

        Assert.Equal(565.20m, Scratch.Calculate().Pension());
    }

    [Fact]
    public async Task The_joint_review_has_one_impact()
    {
        var review = await GetAsync(JointReview);

        review.Words.Has("1 of 1 case would change: the main figures rise by £51.38 and fall by £0.00.");
    }

    [Fact]
    public async Task The_joint_review_says_which_release_has_each_finding()
    {
        var review = await GetAsync(JointReview);

        review.Words.Has($"{Commutation.Calculation} ({workflow}) : It has no examples");
    }

    [Fact]
    public async Task The_page_of_one_release_cannot_put_another_in_force()
    {
        var review = await GetAsync($"/releases/{constant}");

        await review.PostAsync(
            $"/releases/{constant}/approve",
            ($"with.{workflow}", "yes"),
            ("acceptWarnings", "Read")
        );

        Assert.Equal("draft", Scratch.Json("release", "show", workflow).Text("status"));
    }

    [Fact]
    public async Task Whoever_imported_one_of_them_is_not_offered_the_approval()
    {
        using var importer = await Service.SignedInAsync("importer", "approver");

        var review = await ShownPage.GetAsync(importer, JointReview);

        review.Words.Lacks("Approve them all");
    }

    [Fact]
    public async Task A_manager_cannot_approve_them()
    {
        using var manager = await Service.SignedInAsync("someone", "manager");
        var review = await ShownPage.GetAsync(manager, JointReview);

        var refused = await review.PostAsync(
            "/releases/review/approve",
            ("shown", constant),
            ("acceptWarnings", "Read")
        );

        Assert.Equal(403, refused.Status);
    }

    [Fact]
    public async Task A_review_of_nothing_says_what_to_do()
    {
        var review = await GetAsync("/releases/review");

        review.Words.Has("Name at least one release to review.");
    }

    [Fact]
    public async Task An_auditor_lists_the_cases_that_both_affect()
    {
        Scratch.Json("release", "approve", workflow, constant, "--accept-warnings", "Checked");
        var audit = await GetAsync("/audit");

        var job = await audit.PostAsync("/audit/affected", ("affected", constant), ("also", workflow));

        (await FinishedAsync(job)).Words.Has(
            "the 2 releases change the answer of 1 recorded case: the main figures rise by £51.38"
        );
    }

    [Fact]
    public async Task The_impact_of_both_can_be_left_to_a_job()
    {
        var review = await GetAsync(JointReview);

        var job = await review.UploadAsync(
            $"/releases/review/impact?id={workflow}&id={constant}",
            "cases.csv",
            "dateOfBirth,commutationDate,lumpSum\n1940-09-08,2019-09-09,5000\n"
        );

        (await FinishedAsync(job)).Words.Has("rise by £51.38", "Back to the review");
    }

    private protected override void Arrange()
    {
        Scratch.Calculate();
        constant = Scratch.Draft("--set", Commutation.Set, "--effective-from", From, "--constant", "uplift=1.1");
        var rules = Scratch.EditedRules(
            Commutation.Rules,
            ("lumpSum / factor", "lumpSum / factor * commutation.uplift")
        );
        File.Delete(Path.Combine(rules, "examples.json"));
        workflow = Scratch.Draft(rules, "--effective-from", From);
    }

    private async Task<ShownPage> FinishedAsync(ShownPage job)
    {
        var page = job;
        while (page.Answer.Message.Headers.Contains("Refresh"))
        {
            await Task.Delay(TimeSpan.FromMilliseconds(100));
            page = await GetAsync(PathOf(job));
        }

        return page;
    }

    private async Task GivesTrueImpactAsync(string draft, string other)
    {
        const string impact = "1 of 1 case would change: the main figures rise by £51.38 and fall by £0.00.";

        var review = await GetAsync($"/releases/{draft}");
        var byCommand = Scratch.Run("release", "impact", draft, "--with-draft", other).Expect(0);

        byCommand.Output.Has(impact);
        review.Words.Has(impact, $"as if draft {other} were approved with it", "£513.82 to £565.20");
        review.Words.Lacks("no-factors");
    }
}
