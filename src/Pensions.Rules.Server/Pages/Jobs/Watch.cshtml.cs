namespace Pensions.Rules.Server.Pages.Jobs;

[Authorize(Policies.AnyRole)]
internal sealed class WatchModel(IJobService jobs) : JobPage(jobs)
{
    public Task<IActionResult> OnGetAsync() => ShowAsync();
}
