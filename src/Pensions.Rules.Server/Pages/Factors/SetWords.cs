namespace Pensions.Rules.Server.Pages.Factors;

/// <summary>What the timeline says of a set, beside its drawing.</summary>
internal static class SetWords
{
    /// <summary>Where another release has the same date, which of the two governs.</summary>
    public static IEnumerable<string> OnSameDate(ReleaseReport release, FactorSet set)
    {
        var replaced = set.Replacements.Where(each => each.By == release.Id).ToList();
        if (replaced.Count > 0)
        {
            var items = Timeline.NamesOf([.. replaced.SelectMany(each => each.Items).Distinct()]);
            var others = string.Join(", ", replaced.Select(each => each.Release));
            yield return $"Governs {items} in place of {others}, because it was approved later.";
        }

        foreach (var replacement in set.Replacements.Where(each => each.Release == release.Id))
        {
            var isWhole = replacement.Items.Count == release.Items.Count;
            var part = isWhole ? "" : $" for {Timeline.NamesOf(replacement.Items)}";
            yield return $"Replaced{part} by {replacement.By}, which has the same date.";
        }
    }

    /// <summary>Null if the set is shown whole.</summary>
    public static string? LeftOut(FactorSet set)
    {
        string?[] counts = [Counted(set.ReleasesLeftOut, "release"), Counted(set.SuspensionsLeftOut, "suspension")];
        var leftOut = string.Join(" and ", counts.OfType<string>());
        if (leftOut == "")
        {
            return null;
        }

        var hasPaleStretch = set.InForce.Any(history => history.Periods.Any(period => period.IsLeftOut));
        var key = hasPaleStretch ? " A pale stretch stands for releases that are not shown." : "";
        return $"This leaves out {leftOut}.{key}";
    }

    private static string? Counted(int count, string noun) => count == 0 ? null : Display.Count(count, noun);
}
