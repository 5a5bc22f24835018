namespace Pensions.Rules.Server.Pages.JointReviews;

[Authorize(Policies.Approver)]
internal sealed class ApproveModel(IReleaseService releases) : JointReviewPage(releases)
{
    public Task<IActionResult> OnPostAsync()
    {
        DecisionFields.RequireAcceptance(Form);
        return SubmitAsync(ApproveAsync);
    }

    private async Task<IActionResult> ApproveAsync()
    {
        var shown = ReleaseSelection.FromField(Form[ShownField]);
        await Releases.ApproveAsync(Array.ConvertAll(shown.Ids, ChangeId.Of), AcceptWarnings.Text, Actor, Aborted);
        return new SeeOther($"/releases/approved?{Selection.Query}");
    }
}
