namespace Pensions.Rules.Server.Pages.Releases;

[Authorize(Policies.Reviewer)]
internal sealed class ListModel(IReleaseService releases, ICalculationService calculations)
    : ReleasesPage(releases, calculations)
{
    public Task<IActionResult> OnGetAsync() => ShowAsync();
}
