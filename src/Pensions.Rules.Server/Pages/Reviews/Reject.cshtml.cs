namespace Pensions.Rules.Server.Pages.Reviews;

[Authorize(Policies.Decider)]
internal sealed class RejectModel(IReleaseService releases) : ReviewPage(releases)
{
    public Task<IActionResult> OnPostAsync()
    {
        var reason = Rejection.Require("Give the reason for the rejection.");
        var request = new RejectRequest(ChangeId.Of(ReleaseId), reason) { Seen = SeenField.Require(Form) };
        return DecideAsync(() => Releases.RejectAsync(request, Actor, Aborted));
    }
}
