namespace Pensions.Rules.Server.Pages.JointReviews;

/// <summary>Several waiting changes, with all that an approver should see, and the forms that decide on them.</summary>
internal abstract class JointReviewPage(IReleaseService releases) : SitePage
{
    /// <summary>A hidden field, with the ids that the page showed. Only those are approved.</summary>
    public const string ShownField = "shown";

    [FromQuery(Name = ReleaseSelection.Parameter)]
    public string[] Ids { get; set; } = [];

    public ReleaseSelection Selection => ReleaseSelection.Of(Ids);

    public JointReview Review { get; private set; } = null!;

    public override string Title => Selection.IsUpgrade ? "Review the upgrade" : "Review together";

    public ReleaseSelection Shown => new([.. Review.Releases.Select(reviewed => reviewed.Release.Id)]);

    public LedgerPosition? Seen => SeenField.ToSend(Form, Review.Position, WasRefused);

    public bool HasOnlyWithdrawals =>
        Review.Releases.All(reviewed => reviewed.Release.Status == ReleaseStatus.WithdrawalWaiting);

    public bool HasOwnRequest => Review.Releases.Any(reviewed => reviewed.RequestedBy?.IsSamePerson(Actor) == true);

    public IEnumerable<IGrouping<string, ReviewedRelease>> ByKind =>
        Review
            .Releases.OrderBy(reviewed => reviewed.Release.Kind)
            .GroupBy(reviewed => Wording.KindOf(reviewed.Release));

    public FormField Cases => DecisionFields.Cases(Form);

    public FormField AcceptWarnings => DecisionFields.AcceptWarnings(Form);

    public FormField Rejection => DecisionFields.Rejection(Form);

    protected IReleaseService Releases => releases;

    protected override async Task LoadAsync()
    {
        if (WasRefused)
        {
            await KeepOnlyWaitingAsync();
        }

        Review = await releases.ReviewTogetherAsync(new JointReviewRequest(Selection.Ids), progress: null, Aborted);
    }

    /// <summary>A colleague may have decided some of them. The refusal then stands above a review of the rest.</summary>
    private async Task KeepOnlyWaitingAsync()
    {
        var list = await releases.ListAsync(cancellationToken: Aborted);
        var waiting = list.Releases.Where(release => release.IsWaiting()).ToList();
        var kept = Selection.Ids.Where(id => waiting.Exists(new ReleaseSelection([id]).Includes)).ToList();
        if (kept.Count == 0)
        {
            throw new PensionsException(Failure.Conflict, Refusal!.Message);
        }

        Ids = [.. kept.Select(id => id.Value)];
    }
}
