namespace Pensions.Rules.Application.Stores;

/// <summary>Compares by digest what governs in two stores. A draft, or a release that governs no date, does not count.</summary>
internal static class StoreComparer
{
    private const string Suspended = "suspended";

    public static StoreComparison Compare(ReleaseHistory here, string location)
    {
        using var database = Database.At(location);
        database.OpenAsItIs();
        var there = new ReleaseHistory(database.Governance(), database.ReleaseContent);
        var differences = OfReleases(here.Now.Catalogue, there.Now.Catalogue)
            .Concat(OfSuspensions(here.Now, there.Now))
            .OrderBy(difference => difference.Name, StringComparer.Ordinal)
            .ThenBy(difference => difference.EffectiveFrom);
        return new StoreComparison(here.Store, there.Store, [.. differences]);
    }

    private static IEnumerable<StoreDifference> OfReleases(Catalogue here, Catalogue there)
    {
        var slots =
            from release in here.Releases.Concat(there.Releases)
            from item in release.Subjects
            select new Slot(release.IsWorkflow, release.Name, item, release.EffectiveFrom);
        var byPair = slots.Distinct().GroupBy(slot => new Pair(slot.FilledIn(here), slot.FilledIn(there)));
        return byPair.Where(group => group.Key.Differ).Select(group => Describe(group.Key, [.. group]));
    }

    private static StoreDifference Describe(Pair pair, List<Slot> slots)
    {
        var slot = slots[0];
        var kind = slot.IsWorkflow ? DifferenceKind.Workflow : DifferenceKind.Factors;
        var items = slots.Select(each => each.Item).OfType<string>().ToList();
        var hasSameFigures = !slot.IsWorkflow && items.TrueForAll(pair.AgreeOn);
        return new StoreDifference(slot.Name, slot.From, pair.Here?.Id, pair.There?.Id, kind)
        {
            Items = items,
            SameFigures = hasSameFigures ? true : null,
        };
    }

    private static IEnumerable<StoreDifference> OfSuspensions(Knowledge here, Knowledge there)
    {
        var ours = FirstSuspendedDates(here);
        var theirs = FirstSuspendedDates(there);
        foreach (var (calculation, from) in ours.Except(theirs))
        {
            yield return new StoreDifference(calculation, from, Suspended, There: null, DifferenceKind.Suspension);
        }

        foreach (var (calculation, from) in theirs.Except(ours))
        {
            yield return new StoreDifference(calculation, from, Here: null, Suspended, DifferenceKind.Suspension);
        }
    }

    private static Dictionary<string, LocalDate> FirstSuspendedDates(Knowledge now) =>
        now
            .Suspensions.Where(state => state.IsInForce)
            .GroupBy(state => state.Calculation, state => state.Suspension.From)
            .ToDictionary(dates => dates.Key, dates => dates.Min());

    /// <summary>One workflow, table or constant, on a date when it changes in either store.</summary>
    private sealed record Slot(bool IsWorkflow, string Name, string? Item, LocalDate From)
    {
        public Release? FilledIn(Catalogue catalogue)
        {
            var governing = catalogue.Governing(IsWorkflow, Name, Item, From);
            return governing?.EffectiveFrom == From ? governing : null;
        }
    }

    private sealed record Pair(Release? Here, Release? There)
    {
        public bool Differ => Here?.Header.Sha256 != There?.Header.Sha256;

        public bool AgreeOn(string item)
        {
            if (Here is null || There is null)
            {
                return false;
            }

            var ours = new Provision(Here.Name, item, Here);
            return ours.HasSameFiguresAs(ours.In(There));
        }
    }
}
