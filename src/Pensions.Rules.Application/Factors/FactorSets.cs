namespace Pensions.Rules.Application.Factors;

/// <summary>Works out, for every factor set, what is in force when.</summary>
internal static class FactorSets
{
    public static FactorSetList List(Knowledge now, LocalDate today)
    {
        var releaseDates = now.States.Select(state => state.Release.EffectiveFrom);
        var suspensionDates = now.Suspensions.Select(state => state.Suspension.From);
        List<LocalDate> dates = [.. releaseDates, .. suspensionDates, today];

        var sets = now
            .States.Where(state => !state.Release.IsWorkflow && state.Rejected is null)
            .OrderBy(state => state.Release.Name, StringComparer.Ordinal)
            .ThenBy(state => state.Release.EffectiveFrom)
            .GroupBy(state => state.Release.Name);
        return new FactorSetList(
            today,
            dates.Min(),
            dates.Max(),
            [.. sets.Select(set => Describe(now, set.Key, [.. set]))]
        );
    }

    private static FactorSet Describe(Knowledge now, string name, List<ReleaseState> states)
    {
        var catalogue = now.Catalogue;
        var units = ConstantUnits.In(now);
        var issues = states.ConvertAll(state => state.Release.Issue);
        var title = issues.Select(issue => issue.Title).FirstOrDefault(title => title is not null);
        var tables = issues.SelectMany(issue => issue.Tables).Select(table => table.Name).Distinct();
        var constants = issues.SelectMany(issue => issue.Constants).DistinctBy(constant => constant.Name);
        return new FactorSet(
            name,
            title,
            states.ConvertAll(state => ReleaseReports.Listed(state, now)),
            [.. tables],
            [.. constants.Select(constant => units.Describe(name, constant))],
            [.. catalogue.ItemsOf(name).Select(item => new ItemHistory(item, PeriodsOf(catalogue, name, item)))],
            SuspensionsOn(now, states[0].Release)
        )
        {
            Unconfirmed = Confirmations.StillUnconfirmed(catalogue, name),
        };
    }

    private static List<PeriodInForce> PeriodsOf(Catalogue catalogue, string set, string item)
    {
        var provisions = catalogue
            .Changes.Select(date => catalogue.Factor(set, item, date))
            .Where(provision => provision.Release is not null)
            .DistinctBy(provision => provision.Release)
            .ToList();
        var periods = new List<PeriodInForce>();
        foreach (var (index, provision) in provisions.Index())
        {
            if (provision.Exists)
            {
                var next = provisions.ElementAtOrDefault(index + 1);
                var period = new PeriodInForce(provision.Release!.EffectiveFrom, next?.Release!.EffectiveFrom);
                periods.Add(period with { IsUnconfirmed = provision.IsUnconfirmed });
            }
        }

        return periods;
    }

    private static List<SuspensionReport> SuspensionsOn(Knowledge now, Release ofSet)
    {
        var inForce = now.Suspensions.Where(state => state.IsInForce).ToList();
        if (inForce.Count == 0)
        {
            return [];
        }

        var readers = now.Catalogue.Dependants([ofSet]);
        return [.. inForce.Where(state => readers.Contains(state.Calculation)).Select(SuspensionReport.Of)];
    }
}
