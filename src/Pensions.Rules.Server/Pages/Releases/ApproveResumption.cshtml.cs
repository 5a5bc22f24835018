namespace Pensions.Rules.Server.Pages.Releases;

[Authorize(Policies.Approver)]
internal sealed class ApproveResumptionModel(IReleaseService releases, ICalculationService calculations)
    : ReleasesPage(releases, calculations)
{
    public Task<IActionResult> OnPostAsync()
    {
        var resumption = ChangeId.Resuming(CalculationToResume);
        return ChangeSuspensionAsync(() => Releases.ApproveAsync([resumption], acceptWarnings: null, Actor, Aborted));
    }
}
