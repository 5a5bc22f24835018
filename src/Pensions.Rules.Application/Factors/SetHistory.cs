namespace Pensions.Rules.Application.Factors;

/// <summary>
/// Which of one set's approved releases governs each table and constant, and when. It reads only their headers, once.
/// </summary>
internal sealed class SetHistory
{
    private readonly Dictionary<Release, List<SameDateReplacement>> replacements = [];

    /// <param name="approved">In the order of approval.</param>
    public SetHistory(IEnumerable<Release> approved)
    {
        InOrder = [.. approved.OrderBy(release => release.EffectiveFrom)];

        // From the last back, so that the release which governs a date is met before those that it replaced.
        foreach (var release in Enumerable.Reverse(InOrder))
        {
            foreach (var item in release.Header.Items)
            {
                Place(release, item);
            }
        }

        foreach (var governing in ByItem.Values)
        {
            governing.Reverse();
        }
    }

    /// <summary>By effective date, and then in the order of approval.</summary>
    public List<Release> InOrder { get; }

    /// <summary>For each table and constant, the releases that govern it on some date, by that date.</summary>
    public Dictionary<string, List<Release>> ByItem { get; } = [];

    /// <summary>What has taken the place of any of the release's tables and constants, on its own date.</summary>
    public List<SameDateReplacement> ReplacementsOf(Release release) => replacements.GetValueOrDefault(release) ?? [];

    private void Place(Release release, string item)
    {
        if (!ByItem.TryGetValue(item, out var governing))
        {
            governing = [];
            ByItem[item] = governing;
        }

        if (governing is [.., var later] && later.EffectiveFrom == release.EffectiveFrom)
        {
            NoteReplacement(release, later, item);
        }
        else
        {
            governing.Add(release);
        }
    }

    private void NoteReplacement(Release release, Release later, string item)
    {
        var known = ReplacementsOf(release);
        var by = ReleaseId.Of(later);
        var earlierItems = known.Find(each => each.By == by)?.Items ?? [];
        known.RemoveAll(each => each.By == by);
        known.Add(new SameDateReplacement(ReleaseId.Of(release), by, [.. earlierItems, item]));
        replacements[release] = known;
    }
}
