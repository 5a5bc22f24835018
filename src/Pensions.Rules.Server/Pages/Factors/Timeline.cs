using Pensions.Rules.Application.Knowing;
using Pensions.Rules.Releases;

namespace Pensions.Rules.Server.Pages.Factors;

/// <summary>A stretch of time on a lane, in thousandths of its width.</summary>
/// <param name="Style">A release's status, or <c>suspended</c>.</param>
internal sealed record Stretch(string Style, int Start, int Width);

internal sealed record Lane(string Label, List<Stretch> Stretches);

/// <summary>What is in force when, for every set, on one scale of years.</summary>
internal sealed class Timeline
{
    private const int MostNamed = 4;

    private readonly Knowledge now;
    private readonly LocalDate start,
        end;

    public Timeline(Knowledge now, LocalDate today)
    {
        this.now = now;
        var dates = now
            .States.Select(state => state.Release.EffectiveFrom)
            .Concat(now.Suspensions.Select(state => state.Suspension.From))
            .Append(today)
            .ToList();
        var years = (dates.Max().Year - dates.Min().Year + 6) / 5 * 5;
        (start, end) = (new LocalDate(dates.Min().Year, 1, 1), new LocalDate(dates.Min().Year + years, 1, 1));
        (Today, Years) = (At(today), [.. Enumerable.Range(0, 6).Select(i => start.Year + (i * years / 5))]);
    }

    public int Today { get; }

    /// <summary>Evenly spaced from one end to the other.</summary>
    public int[] Years { get; }

    public IEnumerable<IGrouping<string, ReleaseState>> Sets =>
        now
            .States.Where(state => !state.Release.IsWorkflow && state.Rejected is null)
            .OrderBy(state => state.Release.Name, StringComparer.Ordinal)
            .ThenBy(state => state.Release.EffectiveFrom)
            .GroupBy(state => state.Release.Name);

    /// <summary>Tables with the same history share a lane. Each draft, withdrawn release and suspension has its own.</summary>
    public IEnumerable<Lane> LanesOf(IGrouping<string, ReleaseState> set)
    {
        var catalogue = now.Catalogue;
        var histories = catalogue
            .ItemsOf(set.Key)
            .Select(item => (Item: item, Stretches: InForce(set.Key, item)))
            .GroupBy(history => string.Concat(history.Stretches))
            .ToList();
        var dependants = now.Suspensions.Count == 0 ? [] : catalogue.Dependants([set.First().Release]);
        return histories
            .Select(group => new Lane(
                histories.Count == 1 ? "In force" : "In force: " + Names([.. group.Select(history => history.Item)]),
                group.First().Stretches
            ))
            .Concat(
                set.Where(state => !state.IsLive)
                    .Select(state => new Lane(
                        $"{(state.IsDraft ? "Draft" : "Withdrawn")}: {Names(state.Release.Header.Items)}",
                        [From(state.Status, state.Release.EffectiveFrom, end)]
                    ))
            )
            .Concat(
                now.Suspensions.Where(state =>
                        state.Resumed is null && dependants.Contains(state.Suspension.Calculation)
                    )
                    .Select(state => new Lane(
                        $"Suspended from {Show.Date(state.Suspension.From)}: {state.Suspension.Calculation}",
                        [From("suspended", state.Suspension.From, end)]
                    ))
            );
    }

    public static string Names(string[] items) =>
        items.Length > MostNamed ? $"{items.Length} tables and constants" : string.Join(", ", items);

    private List<Stretch> InForce(string set, string item)
    {
        List<Provision> provisions =
        [
            .. now
                .Catalogue.Changes.Select(date => now.Catalogue.Factor(set, item, date))
                .Where(provision => provision.Release is not null)
                .DistinctBy(provision => provision.Release),
        ];
        return
        [
            .. provisions
                .Index()
                .Where(each => each.Item.Exists)
                .Select(each =>
                    From(
                        "approved",
                        each.Item.Release!.EffectiveFrom,
                        provisions.ElementAtOrDefault(each.Index + 1)?.Release!.EffectiveFrom ?? end
                    )
                ),
        ];
    }

    /// <summary>It stops a little short, so that one release can be told from the next.</summary>
    private Stretch From(string style, LocalDate from, LocalDate to) =>
        new(style, At(from), Math.Max(2, At(to) - At(from) - 3));

    private int At(LocalDate date) => (int)(1000L * Period.DaysBetween(start, date) / Period.DaysBetween(start, end));
}
