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

    [Fact]
    public Task The_workflows_review_gives_the_impact_that_the_command_line_does() =>
        GivesTrueImpactAsync(workflow, constant);

    [Fact]
    public Task The_constants_review_gives_the_impact_that_the_command_line_does() =>
        GivesTrueImpactAsync(constant, workflow);

    [Fact]
    public async Task Both_are_approved_from_one_page()
    {
        var review = await GetAsync($"/releases/{workflow}");

        await review.PostAsync(
            $"/releases/{workflow}/approve",
            ($"with.{constant}", "yes"),
            ("acceptWarnings", "Checked")
        );

        Assert.Equal(565.20m, Scratch.Calculate().Pension());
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

    private async Task GivesTrueImpactAsync(string draft, string other)
    {
        const string impact = "1 of 1 case would change, by +£51.38 in all.";

        var review = await GetAsync($"/releases/{draft}");
        var byCommand = Scratch.Run("release", "impact", draft, "--with-draft", other).Expect(0);

        byCommand.Output.Has(impact);
        review.Words.Has(impact, $"as if draft {other} were approved with it", "£513.82 to £565.20");
        review.Words.Lacks("no-factors");
    }
}
