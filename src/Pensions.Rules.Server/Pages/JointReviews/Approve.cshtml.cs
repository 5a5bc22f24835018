namespace Pensions.Rules.Server.Pages.JointReviews;

[Authorize(Policies.Approver)]
internal sealed class ApproveModel(IReleaseService releases) : JointReviewPage(releases)
{
    public Task<IActionResult> OnPostAsync()
    {
        DecisionFields.RequireAcceptance(Form);
        var shown = ReleaseSelection.FromField(Form[ShownField]);
        var request = new ApproveRequest(Array.ConvertAll(shown.Ids, ChangeId.Of))
        {
            AcceptWarnings = AcceptWarnings.Text,
            Seen = SeenField.Require(Form),
        };
        return SubmitAsync(() => ApproveAsync(request));
    }

    private async Task<IActionResult> ApproveAsync(ApproveRequest request)
    {
        await Releases.ApproveAsync(request, Actor, Aborted);
        return new SeeOther($"/releases/approved?{Selection.Query}");
    }
}
