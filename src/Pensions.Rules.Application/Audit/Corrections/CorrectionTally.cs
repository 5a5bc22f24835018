namespace Pensions.Rules.Application.Audit;

/// <summary>Counts a correction's cases by how far each has got.</summary>
internal sealed class CorrectionTally
{
    private readonly bool isBesideFile;
    private readonly ChangeTally affected = new();
    private readonly Dictionary<CaseState, long> states = [];
    private readonly PackedChanges listed;

    /// <summary>Beside a file, these are kept apart, so that the last few are not lost behind thousands that are done.</summary>
    private readonly PackedChanges outstanding;

    private long examined;

    public CorrectionTally(bool isBesideFile)
    {
        this.isBesideFile = isBesideFile;
        Apart = new CasesApart(isBesideFile);
        listed = new PackedChanges(Apart.MostListed);
        outstanding = new PackedChanges(Apart.MostListed);
    }

    public CasesApart Apart { get; }

    public ChangeTotals Totals => affected.Totals;

    public void Add(CaseEffect effect)
    {
        Apart.Add(effect);
        if (effect.IsExamined)
        {
            examined++;
        }

        if (effect.Whole is not { State: { } state } change)
        {
            return;
        }

        states[state] = CountOf(state) + 1;
        var isOutstanding = state is CaseState.Outstanding or CaseState.Suspended;
        if (isOutstanding || state == CaseState.Done)
        {
            affected.Add(change);
        }

        var list = isBesideFile && isOutstanding ? outstanding : listed;
        list.Add(change);
    }

    public CorrectionReport Report(Correction correction, LedgerPosition position) =>
        new()
        {
            Releases = correction.Releases,
            Position = position,
            Examined = examined,
            Unaffected = examined - states.Values.Sum(),
            Affected = affected.Checked,
            Recalculated = CountOf(CaseState.Done),
            Outstanding = CountOf(CaseState.Outstanding) + CountOf(CaseState.Suspended),
            Suspended = CountOf(CaseState.Suspended),
            Erased = CountOf(CaseState.Erased),
            Void = CountOf(CaseState.Void),
            Totals = Totals.Outputs,
            Outcomes = Totals.Outcomes,
            Cases = isBesideFile ? [.. outstanding.Concat(listed).Take(Apart.MostListed)] : listed,
            Quotes = Apart.Quotes,
            Questioned = Apart.Questioned,
            Warnings = Apart.Warnings,
            HasDrafts = correction.States.Any(state => state.IsDraft),
        };

    private long CountOf(CaseState state) => states.GetValueOrDefault(state);
}
