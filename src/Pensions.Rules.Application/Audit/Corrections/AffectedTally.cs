namespace Pensions.Rules.Application.Audit;

/// <summary>Counts every live case that was tried, and lists those that change.</summary>
internal sealed class AffectedTally
{
    private readonly bool isRecalculating;
    private readonly ChangeTally changes = new();
    private readonly CasesApart apart;
    private readonly PackedChanges listed;
    private readonly SortedDictionary<LeftReason, PackedChanges> left = [];
    private long recalculated;

    public AffectedTally(bool isBesideFile, bool isRecalculating)
    {
        this.isRecalculating = isRecalculating;
        apart = new CasesApart(isBesideFile);
        listed = new PackedChanges(apart.MostListed);
    }

    /// <param name="reason">Why the case was not recalculated, if it was to be.</param>
    public void Add(CaseEffect effect, LeftReason? reason)
    {
        apart.Add(effect);
        if (effect.IsLive)
        {
            changes.Add(effect.Remaining);
        }

        if (effect.Remaining is not { } change)
        {
            return;
        }

        listed.Add(change);
        if (change.State == CaseState.Done)
        {
            recalculated++;
        }

        if (reason is { } why)
        {
            left.TryAdd(why, new PackedChanges(apart.MostListed));
            left[why].Add(change);
        }
    }

    public AffectedReport Report(List<ReleaseId> releases)
    {
        var leftCases = left.Select(pair => new LeftCases(pair.Key, pair.Value.Added, pair.Value));
        return new AffectedReport(releases[0], changes.Totals, listed)
        {
            Releases = releases.Count == 1 ? null : releases,
            Questioned = apart.Questioned,
            Quotes = apart.Quotes,
            Recalculated = isRecalculating ? recalculated : null,
            Left = isRecalculating ? [.. leftCases] : null,
            Warnings = apart.Warnings is [] ? null : apart.Warnings,
        };
    }
}
