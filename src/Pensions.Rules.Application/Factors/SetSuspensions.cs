namespace Pensions.Rules.Application.Factors;

/// <summary>Finds the suspensions, in force or lifted, of the calculations that read each set.</summary>
internal sealed class SetSuspensions
{
    private readonly ILookup<string, Release> workflows;
    private readonly List<SuspendedCalculation> calculations;

    public SetSuspensions(Knowledge now)
    {
        workflows = now.EverApproved.Where(release => release.IsWorkflow).ToLookup(release => release.Name);
        var byCalculation = now.Suspensions.GroupBy(state => state.Calculation);
        calculations = [.. byCalculation.Select(group => new SuspendedCalculation([.. group], SetsReadBy(group.Key)))];
    }

    /// <param name="set">It is given back with its suspensions, in the order in which they were made.</param>
    /// <param name="latest">How many to give, beside the one that reaches furthest back on each calculation.</param>
    public FactorSet AddTo(FactorSet set, int latest)
    {
        var readers = calculations.FindAll(calculation => calculation.Sets.Contains(set.Name));
        var recent = InOrderMade(readers.SelectMany(reader => reader.Suspensions.TakeLast(latest))).TakeLast(latest);
        var widest = readers.Select(reader => reader.Widest).OfType<SuspensionState>();
        var shown = InOrderMade(recent.Concat(widest).DistinctBy(state => state.Made.Position)).ToList();
        return set with
        {
            Suspensions = [.. shown.Where(state => state.IsInForce).Select(SuspensionReport.Of)],
            LiftedSuspensions = [.. shown.Where(state => !state.IsInForce).Select(SuspensionReport.Of)],
            SuspensionsLeftOut = readers.Sum(reader => reader.Suspensions.Count) - shown.Count,
        };
    }

    private static IEnumerable<SuspensionState> InOrderMade(IEnumerable<SuspensionState> states) =>
        states.OrderBy(state => state.Made.Position.Value);

    /// <summary>By any of its releases, or of those that it calls, however indirectly.</summary>
    private HashSet<string> SetsReadBy(string calculation)
    {
        var sets = new HashSet<string>();
        HashSet<string> seen = [calculation];
        var pending = new Queue<string>(seen);
        while (pending.TryDequeue(out var name))
        {
            foreach (var definition in workflows[name].Select(release => release.Definition))
            {
                sets.UnionWith(definition.Sets);
                foreach (var needed in definition.Needs.Where(seen.Add))
                {
                    pending.Enqueue(needed);
                }
            }
        }

        return sets;
    }

    private sealed record SuspendedCalculation(List<SuspensionState> Suspensions, HashSet<string> Sets)
    {
        /// <summary>Of those in force, the one from the earliest date, which covers the rest.</summary>
        public SuspensionState? Widest { get; } =
            Suspensions.Where(state => state.IsInForce).MinBy(state => state.Suspension.From);
    }
}
