namespace Pensions.Rules.Application.Presentation;

/// <summary>A joint review, in the sentences that the command line and the pages share.</summary>
public static class ReviewSentences
{
    /// <summary>How many changes there are, of which kinds, and what the checks find.</summary>
    public static string Summary(JointReview review)
    {
        var releases = review.Releases.Select(each => each.Release).ToList();
        var ofRules = releases.Count(release => release.Kind == ReleaseKind.Workflow);
        var kinds = $"{Show.Count(releases.Count - ofRules)} of factors and {Show.Count(ofRules)} of rules";
        var withdrawals = releases.Count(release => release.Status != ReleaseStatus.Draft);
        var toWithdraw = withdrawals == 0 ? "" : $", with {Show.Count(withdrawals)} to be withdrawn";
        var errors = review.Findings.Count(finding => finding.IsError());
        var found = $"{Show.Count(errors, "error")} and {Show.Count(review.Findings.Count - errors, "warning")}";
        return $"{Show.Count(releases.Count, "release")}: {kinds}{toWithdraw}. The checks find {found}.";
    }

    /// <summary>Why approval would be refused. Null if it would not.</summary>
    public static string? Refusal(JointReview review)
    {
        if (!review.HasErrors())
        {
            return null;
        }

        return review.SplitsUpgrade
            ? "These cannot be approved. The drafts of an upgrade need each other, and some were left out."
            : "These cannot be approved until the errors are mended, or the drafts that they need are added.";
    }

    /// <summary>Many warnings of a past date, as one. Null if there are few enough to list.</summary>
    public static string? Backdated(JointReview review)
    {
        var count = review.Backdated().Count;
        return count == 0
            ? null
            : $"The effective date is past for {Show.Count(count, "draft")}. "
                + "Cases already worked may need recalculating.";
    }

    /// <summary>Which governs, wherever two of the drafts have one date and supply the same thing.</summary>
    public static IReadOnlyList<string> SameDate(JointReview review) => [.. review.Replacements.Select(WhichGoverns)];

    /// <summary>Such as "new" or "3 changes".</summary>
    public static string Extent(ReviewedRelease reviewed)
    {
        var changes = Show.Count(reviewed.Changes.Count, "change");
        if (reviewed.Release.Status != ReleaseStatus.Draft)
        {
            return $"to be withdrawn, {changes}";
        }

        if (reviewed.Release.Confirmation is { OnlyConfirms: true })
        {
            return reviewed.Changes.Count == 0 ? "confirms" : $"confirms, {changes}";
        }

        var extent = reviewed.IsNew() ? "new" : changes;
        return reviewed.Release.Unconfirmed == true ? $"{extent}, unconfirmed" : extent;
    }

    private static string WhichGoverns(SameDateReplacement replacement)
    {
        var items = replacement.Items.Count == 0 ? "" : $" {ReleaseSentences.Items(replacement.Items)}";
        return $"Draft {replacement.By} would govern{items} in place of draft {replacement.Release}, "
            + "because it has the same date and comes later in this approval.";
    }
}
