namespace Pensions.Rules.Server.Pages.Reviews;

[Authorize(Policies.Decider)]
internal sealed class RejectModel(IReleaseService releases) : ReviewPage(releases)
{
    public Task<IActionResult> OnPostAsync()
    {
        var reason = Rejection.Require("Give the reason for the rejection.");
        return DecideAsync(() => Releases.RejectAsync(ChangeId.Of(ReleaseId), reason, Actor, Aborted));
    }
}
