namespace Pensions.Rules.Server.Pages.Reviews;

[Authorize(Policies.Manager)]
internal sealed class WithdrawModel(IReleaseService releases) : ReviewPage(releases)
{
    public Task<IActionResult> OnPostAsync()
    {
        var reason = Withdrawal.Require("Give the reason for the withdrawal.");
        return DecideAsync(() => Releases.WithdrawAsync(ReleaseId, reason, Actor, Aborted));
    }
}
