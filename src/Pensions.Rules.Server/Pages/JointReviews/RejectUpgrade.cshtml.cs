namespace Pensions.Rules.Server.Pages.JointReviews;

[Authorize(Policies.Decider)]
internal sealed class RejectUpgradeModel(IReleaseService releases) : JointReviewPage(releases)
{
    public Task<IActionResult> OnPostAsync()
    {
        var reason = Rejection.Require("Give the reason for the rejection.");
        var request = new RejectRequest(ChangeId.Of(ReleaseId.Upgrade), reason) { Seen = SeenField.Require(Form) };
        return SubmitAsync(() => RejectAsync(request));
    }

    private async Task<IActionResult> RejectAsync(RejectRequest request)
    {
        await Releases.RejectAsync(request, Actor, Aborted);
        return new SeeOther("/releases");
    }
}
