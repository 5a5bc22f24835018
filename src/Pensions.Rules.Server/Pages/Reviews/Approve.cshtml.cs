namespace Pensions.Rules.Server.Pages.Reviews;

[Authorize(Policies.Approver)]
internal sealed class ApproveModel(IReleaseService releases) : ReviewPage(releases)
{
    public Task<IActionResult> OnPostAsync()
    {
        if (Form[HasWarningsField] is not null)
        {
            AcceptWarnings.Require("Say why the warnings can be accepted.");
        }

        return DecideAsync(ApproveAsync);
    }

    private async Task ApproveAsync()
    {
        var all = await Releases.ListAsync(cancellationToken: Aborted);
        var ticked = all.Releases.Where(release => release.IsWaiting() && ApproveWith(release).IsAnswered);
        ChangeId[] changes = [ChangeId.Of(ReleaseId), .. ticked.Select(release => ChangeId.Of(release.Id))];
        await Releases.ApproveAsync(changes, AcceptWarnings.Text, Actor, Aborted);
    }
}
