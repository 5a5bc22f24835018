namespace Pensions.Rules.Server.Pages.Reviews;

/// <summary>One release, with all that an approver should see of it, and the forms that decide on it.</summary>
internal abstract class ReviewPage(IReleaseService releases) : SitePage
{
    [FromRoute]
    public string Id { get; set; } = "";

    /// <summary>Set after an import that found its content there already.</summary>
    [FromQuery]
    public bool Unchanged { get; set; }

    public ReleaseReview Review { get; private set; } = null!;

    public ReviewView View { get; private set; } = null!;

    public ReleaseReport Release => Review.Release;

    public override string Title => Release.Name;

    public override string Caption => Wording.KindAndDate(Release);

    public string Path => $"/releases/{Release.Id}";

    public bool IsOwnRequest => Review.RequestedBy?.IsSamePerson(Actor) == true;

    public bool MayApprove => May(Policies.Approver) && !IsOwnRequest;

    public LedgerPosition? Seen => SeenField.ToSend(Form, Release.Position, WasRefused);

    public ReleaseBoxes ToReviewWith => ReleaseBoxes.ToReview(Review.AllWaiting, alwaysSent: Release.Id);

    public string OthersNoun => Review.OtherDrafts.Count == Review.AllWaiting.Count - 1 ? "drafts" : "changes";

    public FormField Cases => DecisionFields.Cases(Form);

    public FormField AcceptWarnings => DecisionFields.AcceptWarnings(Form);

    public FormField Rejection => DecisionFields.Rejection(Form);

    public FormField Withdrawal =>
        new(Form, "withdrawal", "Reason for withdrawing")
        {
            Hint = "Once a second person approves, the release before it applies again.",
        };

    protected IReleaseService Releases => releases;

    protected ReleaseId ReleaseId => new(Id);

    protected override async Task LoadAsync()
    {
        Review = await releases.ReviewAsync(ReleaseId, Aborted);
        View = new ReviewView(Review);
    }

    /// <summary>Makes a decision, and goes back to the release.</summary>
    protected Task<IActionResult> DecideAsync(Func<Task> decide) =>
        SubmitAsync(async () =>
        {
            await decide();
            return new SeeOther($"/releases/{Uri.EscapeDataString(Id)}");
        });
}
