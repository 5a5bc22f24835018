namespace Pensions.Rules.Application.Releases;

/// <summary>Gathers all that an approver should see of several changes, from one state of the store.</summary>
internal sealed class JointReviewer(Workspace workspace)
{
    private readonly ReleaseHistory history = workspace.Read();

    public JointReview Review(JointReviewRequest request, LongWork work)
    {
        if (request.Releases.Count == 0)
        {
            throw PensionsException.Refused("Name at least one release to review.");
        }

        var now = history.Now;
        var states = NamedReleases.ToDecideOn(now, request.Releases);
        var ids = states.ConvertAll(state => state.Id);
        var changes = new CheckedChanges(now, WaitingChange.RequireAll(now, ids.Select(ChangeId.Of)), workspace.Today);
        changes.RequireOrderOfImport();
        var errorsFirst = changes.NamedFindings().OrderByDescending(finding => finding.IsError());
        var reviewed = states.ConvertAll(state => Describe(state, together: states));
        var review = new JointReview(reviewed, [.. errorsFirst])
        {
            SplitsUpgrade = changes.SplitsUpgrade,
            Position = now.Position,
            Store = history.Store,
            Replacements = ReplacementsAmong(changes.Drafts, now.Approving(states)),
        };
        var canTry = !review.HasErrors() && (request.WaitsForImpact || Reviewer.CanTryAtOnce(workspace));
        return canTry ? review with { Impact = ImpactOf(ids, work) } : review;
    }

    private static List<SameDateReplacement> ReplacementsAmong(List<Release> drafts, Catalogue after) =>
        [
            .. from draft in drafts
            from items in draft.Subjects.GroupBy(item =>
                after.Governing(draft.IsWorkflow, draft.Name, item, draft.EffectiveFrom)!
            )
            where items.Key != draft
            select new SameDateReplacement(ReleaseId.Of(draft), ReleaseId.Of(items.Key), [.. items.OfType<string>()]),
        ];

    private ReviewedRelease Describe(ReleaseState state, List<ReleaseState> together)
    {
        var diff = ReleaseDiff.Of(history, state, together);
        var reviewDates = ReleaseDiff.ReviewDates(ReleaseDiff.Replaced(history, state, together));
        var report = ReleaseReports.Listed(state, history.Now) with
        {
            Source = state.Source(),
            Confirmation = Confirmations.Of(state, history.Now, together),
        };
        return new ReviewedRelease(report, diff.Against, [.. diff.Changes, .. reviewDates])
        {
            RequestedBy = state.Waiting!.By,
        };
    }

    private ImpactReport ImpactOf(List<ReleaseId> ids, LongWork work)
    {
        var request = new ImpactRequest(ids[0]) { Also = ids[1..] };
        return new Impact(workspace, history, request, findsCompanions: false).Find(work);
    }
}
