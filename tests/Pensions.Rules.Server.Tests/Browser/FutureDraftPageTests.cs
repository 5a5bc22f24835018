using System.Text.RegularExpressions;

namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>Two drafts of one table for one future date. The second corrects the first.</summary>
public sealed partial class FutureDraftPageTests : PageTest
{
    private const string Future = "2040-04-01";

    private string issue = "";
    private string correction = "";

    [Fact]
    public async Task A_drafts_page_sends_them_for_review_in_the_order_of_import()
    {
        var page = await GetAsync($"/releases/{issue}");

        var sent = IdField().Matches(page.Answer.Text).Select(field => field.Groups[1].Value);

        Assert.Equal([issue, correction], sent);
    }

    [Fact]
    public async Task Their_review_says_which_would_govern()
    {
        var review = await GetAsync($"/releases/review?id={issue}&id={correction}");

        review.Words.Has($"Draft {correction} would govern INVCOMM1 in place of draft {issue}");
    }

    [Fact]
    public async Task The_link_to_what_is_not_yet_in_force_has_its_first_date()
    {
        Scratch.Release("--set", Commutation.Set, "--effective-from", Future, "--constant", "uplift=1.1");

        var factors = await GetAsync("/factors");

        factors.Answer.Text.Has($"/factors/{Commutation.Set}/uplift?on={Future}");
    }

    private protected override void Arrange()
    {
        issue = Scratch.Draft(Scratch.Reissue(9.7m, Future));
        correction = Scratch.Draft(Scratch.Reissue(9.8m, Future));
    }

    [GeneratedRegex("name=\"id\" value=\"([0-9a-f]+)\"")]
    private static partial Regex IdField();
}
