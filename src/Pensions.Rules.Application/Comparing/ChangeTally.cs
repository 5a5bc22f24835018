namespace Pensions.Rules.Application.Comparing;

/// <summary>A case whose answer changes.</summary>
/// <param name="Difference">The change in pounds to the calculation's main figure, where both answers have one.</param>
/// <param name="Changes">That to the main figure comes first.</param>
/// <param name="NewId">The new record, if the case was recalculated.</param>
internal sealed record CaseChange(
    string? Id,
    string? Reference,
    string Calculation,
    string OldOutcome,
    string NewOutcome,
    decimal? Difference,
    List<OutputChange> Changes,
    string? NewId = null
)
{
    /// <summary>The change to the main figure, if there is one; and otherwise all of them.</summary>
    public List<OutputChange> WorthShowing() =>
        Changes is [{ Difference: { } first } main, ..] && first == Difference ? [main] : Changes;

    /// <summary>Null if the answers are the same.</summary>
    public static CaseChange? Of(string? id, string? reference, string calculation, Answer old, Answer now)
    {
        var changes = old.To(now).OrderBy(change => change.Output != now.Headline).ToList();
        if (changes.Count == 0 && old.Outcome == now.Outcome)
            return null;
        var difference =
            old.Outputs.Count == 0 || now.Outputs.Count == 0
                ? (decimal?)null
                : changes.Find(change => change.Output == now.Headline && change.IsMoney)?.Difference ?? 0.00m;
        return new CaseChange(id, reference, calculation, old.Outcome, now.Outcome, difference, changes);
    }
}

/// <summary>One money output, added up over the cases in which it changes.</summary>
internal sealed record OutputTotal(
    string Calculation,
    string Output,
    string Label,
    long Cases,
    decimal Old,
    decimal New,
    decimal Difference
);

internal sealed record OutcomeChange(string From, string To, long Cases);

/// <param name="Difference">The sum of the changes to each case's main figure.</param>
internal sealed record ChangeTotals(
    long Checked,
    long Changed,
    decimal Difference,
    List<OutputTotal> Outputs,
    List<OutcomeChange> Outcomes
);

/// <summary>Adds up changes in bounded memory.</summary>
internal sealed class ChangeTally
{
    private const int MostListed = 10;

    private readonly Dictionary<(string Calculation, string Output), OutputTotal> outputs = [];
    private readonly Dictionary<(string From, string To), long> outcomes = [];
    private long changed;
    private decimal difference = 0.00m;

    public long Checked { get; private set; }

    /// <summary>Changes of outcome first, then the largest in pounds.</summary>
    public List<CaseChange> Largest { get; private set; } = [];

    public ChangeTotals Totals =>
        new(
            Checked,
            changed,
            difference,
            [.. outputs.Values],
            [.. outcomes.Select(count => new OutcomeChange(count.Key.From, count.Key.To, count.Value))]
        );

    /// <param name="change">Null for a case that is unchanged.</param>
    public void Add(CaseChange? change)
    {
        Checked++;
        if (change is null)
            return;
        (changed, difference) = (changed + 1, difference + (change.Difference ?? 0));
        if (change.OldOutcome != change.NewOutcome)
            outcomes[(change.OldOutcome, change.NewOutcome)] =
                outcomes.GetValueOrDefault((change.OldOutcome, change.NewOutcome)) + 1;
        foreach (
            var output in change.Changes.Where(output =>
                output is { IsMoney: true, Difference: not null } && !output.Output.Contains('.')
            )
        )
        {
            var total = outputs.GetValueOrDefault((change.Calculation, output.Output))
                ?? new OutputTotal(change.Calculation, output.Output, output.Label, 0, 0, 0, 0);
            outputs[(change.Calculation, output.Output)] = total with
            {
                Cases = total.Cases + 1,
                Old = total.Old + output.Old!.Number,
                New = total.New + output.New!.Number,
                Difference = total.Difference + output.Difference!.Value,
            };
        }

        Largest =
        [
            .. Largest
                .Append(change)
                .GroupBy(c => c.Difference is null)
                .OrderBy(kind => !kind.Key)
                .SelectMany(kind => kind.OrderByDescending(c => Math.Abs(c.Difference ?? 0)).Take(MostListed)),
        ];
    }
}
