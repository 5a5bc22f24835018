namespace Pensions.Rules.Server.Pages.Shared;

/// <summary>A box to tick for each of some releases. Those that are ticked are all sent under one name.</summary>
internal sealed record ReleaseBoxes(string Name, string Legend, IReadOnlyList<AnswerOption> Options)
{
    /// <summary>An upgrade's drafts share one box.</summary>
    public static ReleaseBoxes ToReview(IReadOnlyList<ReleaseReport> waiting)
    {
        var options = waiting.Where(release => !release.IsUpgradeDraft()).Select(OptionFor).ToList();
        if (waiting.Any(release => release.IsUpgradeDraft()))
        {
            // It comes first so that a local draft for the same date is approved after it, and governs.
            options.Insert(0, new AnswerOption(ReleaseId.Upgrade.Value, "All the drafts of the upgrade"));
        }

        return new ReleaseBoxes(ReleaseSelection.Parameter, "Changes to review", options);
    }

    private static AnswerOption OptionFor(ReleaseReport release)
    {
        var change = release.Status == ReleaseStatus.Draft ? "Draft" : "Withdrawal of";
        var label =
            $"{change} {release.Id} of {release.Name}. {Wording.KindAndDate(release)}: {ReleaseSentences.Waiting(release)}";
        return new AnswerOption(release.Id.Value, label);
    }
}
