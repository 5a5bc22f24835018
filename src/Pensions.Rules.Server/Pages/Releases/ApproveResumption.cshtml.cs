namespace Pensions.Rules.Server.Pages.Releases;

[Authorize(Policies.Approver)]
internal sealed class ApproveResumptionModel(IReleaseService releases, ICalculationService calculations)
    : ReleasesPage(releases, calculations)
{
    public Task<IActionResult> OnPostAsync()
    {
        var request = new ApproveRequest([ChangeId.Resuming(CalculationToResume)]) { Seen = SeenField.Require(Form) };
        return ChangeSuspensionAsync(() => Releases.ApproveAsync(request, Actor, Aborted));
    }
}
