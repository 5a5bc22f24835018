namespace Pensions.Rules.Application.Releases.Checks;

/// <summary>Notices an old file that has been picked up in place of the new one.</summary>
internal static class OlderIssueCheck
{
    /// <summary>Each must be read from the store, and nobody picks up a file from further back.</summary>
    private const int MostIssuesCompared = 20;

    /// <param name="draft">Any draft. Only tables are compared, since a constant may well return to a past value.</param>
    /// <param name="before">What it would take over from.</param>
    public static List<Finding> Run(Release draft, Catalogue before)
    {
        if (draft.IsWorkflow)
        {
            return [];
        }

        var changed = Replacement
            .AllIn(draft, before)
            .Where(item => item.New.Table is not null && item.Old.Exists && !item.New.HasSameFiguresAs(item.Old));
        var byOlderIssue = changed.ToLookup(item => OlderIssueOf(item, before), item => item.New.Item);
        return [.. byOlderIssue.Where(tables => tables.Key is not null).Select(tables => Repeats(tables.Key!, tables))];
    }

    private static Release? OlderIssueOf(Replacement item, Catalogue before)
    {
        var older = before.Releases.Where(release =>
            !release.IsWorkflow
            && release.Name == item.New.Set
            && release.EffectiveFrom < item.Old.Release!.EffectiveFrom
            && release.Touches(item.New.Item)
        );
        var latest = older.OrderBy(release => release.EffectiveFrom).TakeLast(MostIssuesCompared);
        return latest.LastOrDefault(release => item.New.In(release).HasSameFiguresAs(item.New));
    }

    private static Finding Repeats(Release older, IEnumerable<string> tables) =>
        Finding.Warning(
            "repeats-older-issue",
            $"Its figures for {Show.All(tables)} are those of release {older.Id}, from "
                + $"{Show.Date(older.EffectiveFrom)}, which a later issue has replaced. Check that this is the new file."
        );
}
