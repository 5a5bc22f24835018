namespace Pensions.Rules.Server.Pages.JointReviews;

[Authorize(Policies.Decider)]
internal sealed class RejectUpgradeModel(IReleaseService releases) : JointReviewPage(releases)
{
    public Task<IActionResult> OnPostAsync()
    {
        var reason = Rejection.Require("Give the reason for the rejection.");
        return SubmitAsync(() => RejectAsync(reason));
    }

    private async Task<IActionResult> RejectAsync(string reason)
    {
        await Releases.RejectAsync(ChangeId.Of(ReleaseId.Upgrade), reason, Actor, Aborted);
        return new SeeOther("/releases");
    }
}
