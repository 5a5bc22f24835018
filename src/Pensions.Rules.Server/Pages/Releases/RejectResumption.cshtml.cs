namespace Pensions.Rules.Server.Pages.Releases;

[Authorize(Policies.Decider)]
internal sealed class RejectResumptionModel(IReleaseService releases, ICalculationService calculations)
    : ReleasesPage(releases, calculations)
{
    public Task<IActionResult> OnPostAsync()
    {
        var reason = RejectionOf(CalculationToResume).Require("Give the reason for the rejection.");
        var request = new RejectRequest(ChangeId.Resuming(CalculationToResume), reason)
        {
            Seen = SeenField.Require(Form),
        };
        return ChangeSuspensionAsync(() => Releases.RejectAsync(request, Actor, Aborted));
    }
}
