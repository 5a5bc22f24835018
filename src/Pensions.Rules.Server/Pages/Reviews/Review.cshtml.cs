namespace Pensions.Rules.Server.Pages.Reviews;

[Authorize(Policies.Reviewer)]
internal sealed class ReviewModel(IReleaseService releases) : ReviewPage(releases)
{
    public Task<IActionResult> OnGetAsync() => ShowAsync();
}
