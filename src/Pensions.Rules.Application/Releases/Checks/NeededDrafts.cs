namespace Pensions.Rules.Application.Releases.Checks;

/// <summary>Cuts a list of drafts down to those that cannot be done without.</summary>
internal static class NeededDrafts
{
    /// <param name="candidates">Drafts that suffice together. Of two that would each do, the later is kept.</param>
    /// <param name="suffice">Whether some of them are enough.</param>
    public static List<Release> Among(List<Release> candidates, Predicate<List<Release>> suffice)
    {
        var needed = candidates;
        foreach (var candidate in candidates)
        {
            var fewer = needed.FindAll(other => other != candidate);
            if (fewer.Count > 0 && suffice(fewer))
            {
                needed = fewer;
            }
        }

        return needed;
    }
}
