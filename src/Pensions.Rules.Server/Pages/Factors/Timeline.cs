namespace Pensions.Rules.Server.Pages.Factors;

/// <summary>What is in force when, for every set, on one scale of years.</summary>
internal sealed class Timeline
{
    /// <summary>A lane's width, in the units of its drawing.</summary>
    public const int Width = 1000;

    private const int Divisions = 5;
    private const int MostNamed = 4;
    private const int ThinnestStretch = 2;

    /// <summary>Each stretch stops this short, so that one release can be told from the next.</summary>
    private const int Gap = 3;

    private readonly LocalDate start;
    private readonly LocalDate end;

    public Timeline(FactorSetList list)
    {
        // There is at least a year to spare, so that the latest release can be seen.
        var yearsNeeded = list.Latest.Year - list.Earliest.Year + 2;
        var yearsInDivision = (yearsNeeded + Divisions - 1) / Divisions;
        start = new LocalDate(list.Earliest.Year, 1, 1);
        end = start.PlusYears(yearsInDivision * Divisions);
        Today = At(list.Today);
        Years = [.. Enumerable.Range(0, Divisions + 1).Select(division => start.Year + (division * yearsInDivision))];
    }

    public int Today { get; }

    /// <summary>Evenly spaced from one end to the other.</summary>
    public IReadOnlyList<int> Years { get; }

    public static string NamesOf(IReadOnlyList<string> items) =>
        items.Count > MostNamed ? $"{Display.Count(items.Count)} tables and constants" : string.Join(", ", items);

    /// <summary>
    /// Tables with the same history share a lane, and another for when they are second hand. Each draft, withdrawn
    /// release and suspension has its own.
    /// </summary>
    public IEnumerable<Lane> LanesOf(FactorSet set)
    {
        var notInForce = set.Releases.Where(release => !release.IsLive());
        return
        [
            .. LanesInForce(set),
            .. UnconfirmedLanes(set),
            .. notInForce.Select(LaneOf),
            .. set.Suspensions.Select(LaneOf),
            .. set.LiftedSuspensions.Select(LiftedLaneOf),
        ];
    }

    private IEnumerable<Lane> LanesInForce(FactorSet set)
    {
        var histories = set.InForce.GroupBy(history => string.Concat(StretchesOf(history))).ToList();
        foreach (var alike in histories)
        {
            var names = NamesOf([.. alike.Select(history => history.Item)]);
            yield return new Lane(histories.Count == 1 ? "In force" : $"In force: {names}", StretchesOf(alike.First()));
        }
    }

    private IEnumerable<Lane> UnconfirmedLanes(FactorSet set)
    {
        var unconfirmed = set.InForce.Where(history => history.Periods.Any(period => period.IsUnconfirmed));
        foreach (var alike in unconfirmed.GroupBy(history => string.Concat(UnconfirmedStretchesOf(history))))
        {
            var names = NamesOf([.. alike.Select(history => history.Item)]);
            yield return new Lane($"Unconfirmed: {names}", UnconfirmedStretchesOf(alike.First()));
        }
    }

    /// <summary>They have a draft's colour, since they too wait for someone to act.</summary>
    private List<Stretch> UnconfirmedStretchesOf(ItemHistory history)
    {
        var periods = history.Periods.Where(period => period.IsUnconfirmed);
        return [.. periods.Select(period => StretchOf("draft", period.From, period.Until ?? end))];
    }

    private Lane LaneOf(ReleaseReport release)
    {
        var status = release.Status.Name();
        var label = $"{Wording.Capitalised(status)}: {NamesOf(release.Items)}";
        return new Lane(label, [StretchOf(status, release.EffectiveFrom, end)]);
    }

    private Lane LaneOf(SuspensionReport suspension)
    {
        var label = $"Suspended from {Display.Date(suspension.From)}: {suspension.Calculation}";
        return new Lane(label, [StretchOf("suspended", suspension.From, end)]);
    }

    /// <summary>It is drawn up to the day on which it was lifted, though it now stops no date at all.</summary>
    private Lane LiftedLaneOf(SuspensionReport suspension)
    {
        var made = suspension.Suspended.At.InUtc().Date;
        var lifted = suspension.Resumed!.At.InUtc().Date;
        var label =
            $"Lifted on {Display.Date(lifted)}: {suspension.Calculation} was suspended on {Display.Date(made)}, "
            + $"for dates from {Display.Date(suspension.From)}";
        return new Lane(label, [StretchOf("lifted", suspension.From, lifted)]);
    }

    private List<Stretch> StretchesOf(ItemHistory history) => [.. history.Periods.Select(StretchOf)];

    private Stretch StretchOf(PeriodInForce period) =>
        StretchOf(period.IsLeftOut ? "left-out" : "approved", period.From, period.Until ?? end);

    private Stretch StretchOf(string style, LocalDate from, LocalDate to) =>
        new(style, At(from), Math.Max(ThinnestStretch, At(to) - At(from) - Gap));

    private int At(LocalDate date) =>
        (int)((long)Width * Period.DaysBetween(start, date) / Period.DaysBetween(start, end));
}

internal sealed record Lane(string Label, IReadOnlyList<Stretch> Stretches);

/// <summary>A stretch of time on a lane.</summary>
/// <param name="Style">A release's status, <c>suspended</c>, <c>lifted</c> or <c>left-out</c>.</param>
internal sealed record Stretch(string Style, int Start, int Width);
