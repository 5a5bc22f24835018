namespace Pensions.Rules.Server.Pages.Reviews;

[Authorize(Policies.Approver)]
internal sealed class ApproveModel(IReleaseService releases) : ReviewPage(releases)
{
    public Task<IActionResult> OnPostAsync()
    {
        DecisionFields.RequireAcceptance(Form);
        return DecideAsync(() => Releases.ApproveAsync([ChangeId.Of(ReleaseId)], AcceptWarnings.Text, Actor, Aborted));
    }
}
