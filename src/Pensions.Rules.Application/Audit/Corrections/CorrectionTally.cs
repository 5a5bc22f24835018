namespace Pensions.Rules.Application.Audit;

/// <summary>Counts a correction's cases by how far each has got.</summary>
internal sealed class CorrectionTally
{
    private const int MostNamed = 10;

    private readonly bool isBesideFile;
    private readonly ChangeTally affected = new();
    private readonly Dictionary<CaseState, long> states = [];
    private readonly PackedChanges listed;

    /// <summary>Beside a file, these are kept apart, so that the last few are not lost behind thousands that are done.</summary>
    private readonly PackedChanges outstanding;

    private readonly List<string> namedWithOtherInputs = [];
    private long withOtherInputs;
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

        if (effect.HasOtherInputs)
        {
            AddWithOtherInputs(change);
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
            Warnings = [.. Withdrawals(correction), .. Apart.Warnings, .. OtherInputs()],
            HasDrafts = correction.States.Any(state => state.IsDraft),
            WithSeveralAnswers = Apart.CasesWithRivals,
        };

    private static IEnumerable<string> Withdrawals(Correction correction) =>
        correction
            .States.Where(state => state.Withdrawn is not null)
            .Select(state =>
                $"Release {state.Id} has been withdrawn. These are the cases that its withdrawal changes, "
                + "and not those that its approval changed."
            );

    private void AddWithOtherInputs(CaseChange change)
    {
        withOtherInputs++;
        if (namedWithOtherInputs.Count < MostNamed)
        {
            namedWithOtherInputs.Add(change.Id!.Value.Value);
        }
    }

    private IEnumerable<string> OtherInputs()
    {
        if (withOtherInputs > 0)
        {
            yield return $"The inputs of {Show.Count(withOtherInputs, "case")} were corrected too, and the totals "
                + $"take in the difference that this made. See {Show.All(namedWithOtherInputs)}.";
        }
    }

    private long CountOf(CaseState state) => states.GetValueOrDefault(state);
}
