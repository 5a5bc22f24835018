namespace Pensions.Rules.Cli.Text;

/// <summary>A joint review as text: the summary, the findings and the impact, and only then each release.</summary>
/// <param name="named">The releases as they were asked for, which is how to approve them.</param>
/// <param name="showsDetail">Whether to show what would otherwise only be counted.</param>
internal sealed class JointReviewText(IReadOnlyList<ReleaseId> named, bool showsDetail)
{
    public void Write(Page page, JointReview review)
    {
        page.Paragraph(ReviewSentences.Summary(review));
        page.Line($"They are in the store {review.Store}.");
        WriteFindings(page, review);
        page.Section("Drafts of one date", ReviewSentences.SameDate(review));
        if (review.Impact is { } impact)
        {
            page.Heading("Impact");
            ChangeText.Write(page, impact);
        }

        page.Section("Releases", Releases(review));
        foreach (var release in review.Releases.Select(reviewed => reviewed.Release))
        {
            var heading = $"{ConfirmationSentences.Heading} of {release.Name} ({release.Id})";
            page.Section(heading, ConfirmationSentences.Of(release.Confirmation));
        }

        var withChanges = review.Releases.Where(reviewed => reviewed.Changes.Count > 0).ToList();
        foreach (var reviewed in withChanges.Where(IsShown))
        {
            page.Heading($"Changes to {reviewed.Release.Name} ({reviewed.Release.Id})");
            DiffText.Write(page, reviewed.Release.Kind, reviewed.Changes);
        }

        page.Line();
        if (!withChanges.TrueForAll(IsShown))
        {
            page.Line("For the changes to rules and the new factors, add --detail, or run 'pensions release diff ID'.");
        }

        WriteNextStep(page, review);
    }

    private static Table Releases(JointReview review)
    {
        var table = new Table("Id", "Kind", "Name", "From", "Changes", "Notes");
        foreach (var reviewed in review.Releases)
        {
            var release = reviewed.Release;
            table.Add(
                release.Id.Value,
                release.Kind.Name(),
                release.Name,
                Display.Iso(release.EffectiveFrom),
                ReviewSentences.Extent(reviewed),
                release.IsUpgradeDraft() ? null : ReleaseSentences.Waiting(release)
            );
        }

        return table;
    }

    private bool IsShown(ReviewedRelease reviewed) => showsDetail || reviewed.ChangesFactorsInForce();

    private void WriteFindings(Page page, JointReview review)
    {
        if (review.Findings.Count == 0)
        {
            return;
        }

        page.Heading("Findings");
        page.Findings(review.Particular());
        if (showsDetail)
        {
            page.Findings(review.Backdated());
        }
        else if (ReviewSentences.Backdated(review) is { } backdated)
        {
            page.Line($"  warning: {backdated} [backdated]");
        }
    }

    private void WriteNextStep(Page page, JointReview review)
    {
        if (ReviewSentences.Refusal(review) is { } refusal)
        {
            page.Paragraph(review.SplitsUpgrade ? $"{refusal} {Remedies.ReviewUpgrade}" : refusal);
            return;
        }

        var hasWarnings = review.Findings.Count > 0;
        var approval = ApprovalCommand.For(string.Join(' ', named), hasWarnings, review.Position, review.Store);
        page.Line($"To approve them as one: {approval}");
    }
}
