namespace Pensions.Rules.Server.Pages.Releases;

[Authorize(Policies.Decider)]
internal sealed class SuspendModel(IReleaseService releases, ICalculationService calculations)
    : ReleasesPage(releases, calculations)
{
    public Task<IActionResult> OnPostAsync()
    {
        var calculation = Calculation.Require("Choose the calculation to suspend.");
        var from = SuspendFrom.RequireDate("Enter the first effective date to suspend.");
        var reason = SuspensionReason.Require("Give the reason for the suspension.");
        return ChangeSuspensionAsync(() => Releases.SuspendAsync(calculation, from!.Value, reason, Actor, Aborted));
    }
}
