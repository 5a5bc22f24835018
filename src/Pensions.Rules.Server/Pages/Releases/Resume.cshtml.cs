namespace Pensions.Rules.Server.Pages.Releases;

[Authorize(Policies.Manager)]
internal sealed class ResumeModel(IReleaseService releases, ICalculationService calculations)
    : ReleasesPage(releases, calculations)
{
    public Task<IActionResult> OnPostAsync() =>
        ChangeSuspensionAsync(() => Releases.ResumeAsync(CalculationToResume, reason: null, Actor, Aborted));
}
