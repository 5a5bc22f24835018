namespace Pensions.Rules.Server.Pages.Reviews;

[Authorize(Policies.Approver)]
internal sealed class ApproveModel(IReleaseService releases) : ReviewPage(releases)
{
    public Task<IActionResult> OnPostAsync()
    {
        DecisionFields.RequireAcceptance(Form);
        var request = new ApproveRequest([ChangeId.Of(ReleaseId)])
        {
            AcceptWarnings = AcceptWarnings.Text,
            Seen = SeenField.Require(Form),
        };
        return DecideAsync(() => Releases.ApproveAsync(request, Actor, Aborted));
    }
}
