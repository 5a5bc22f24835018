namespace Pensions.Rules.Server.Pages.JointReviews;

[Authorize(Policies.Reviewer)]
internal sealed class ReviewModel(IReleaseService releases) : JointReviewPage(releases)
{
    public Task<IActionResult> OnGetAsync() => ShowAsync();
}
