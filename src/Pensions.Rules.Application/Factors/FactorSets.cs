namespace Pensions.Rules.Application.Factors;

/// <summary>Works out, for every factor set, what is in force when.</summary>
internal static class FactorSets
{
    /// <param name="known">What was known at the time that the request asks for.</param>
    /// <param name="request">Which sets to give, and how much of each.</param>
    /// <param name="today">Today's date at the store.</param>
    public static FactorSetList List(Knowledge known, TimelineRequest request, LocalDate today)
    {
        var latest = request.Latest ?? int.MaxValue;
        var approved = known.Catalogue.Releases.Where(IsWanted).ToLookup(release => release.Name);
        var describers = known
            .States.Where(state => IsWanted(state.Release) && state.Rejected is null)
            .GroupBy(state => state.Release.Name)
            .OrderBy(states => states.Key, StringComparer.Ordinal)
            .Select(states => new SetDescriber(known, states, approved[states.Key], today, latest))
            .ToList();

        var units = request.Latest is null ? ConstantUnits.In(known) : LatestUnitsIn(known);
        var suspensions = new SetSuspensions(known);
        var sets = describers.ConvertAll(describer => suspensions.AddTo(describer.Describe(units), latest));

        var suspended = sets.SelectMany(set => set.Suspensions.Concat(set.LiftedSuspensions));
        List<LocalDate> dates =
        [
            today,
            .. describers.Select(describer => describer.Earliest),
            .. describers.Select(describer => describer.Latest),
            .. suspended.Select(suspension => suspension.From),
        ];
        return new FactorSetList(today, dates.Min(), dates.Max(), sets) { KnownAt = known.At };

        bool IsWanted(Release release) => !release.IsWorkflow && (request.Set is null || release.Name == request.Set);
    }

    /// <summary>
    /// A name that no release has ever had is a mistake. One that had none at some earlier time is not.
    /// </summary>
    public static void RequireKnown(Knowledge now, string set)
    {
        var names = now
            .States.Where(state => !state.Release.IsWorkflow)
            .Select(state => state.Release.Name)
            .ToHashSet();
        if (!names.Contains(set))
        {
            var near = Spelling.DidYouMean(set, names);
            throw PensionsException.NotFound($"There is no factor set {Show.Quoted(set)}.{near}");
        }
    }

    /// <summary>From the last release of each workflow alone, so that the rest need not be read.</summary>
    private static ConstantUnits LatestUnitsIn(Knowledge known)
    {
        var workflows = known.Drafts.Concat(known.Catalogue.Releases).Where(release => release.IsWorkflow);
        var lastFirst = workflows.Reverse().DistinctBy(release => release.Name);
        return new ConstantUnits(new Catalogue([.. lastFirst.Reverse()]));
    }
}
