namespace Pensions.Rules.Application.Comparison;

/// <summary>Adds up changes in bounded memory.</summary>
internal sealed class ChangeTally
{
    /// <summary>Of the changes of outcome, and again of the changes in pounds.</summary>
    public const int MostListed = 10;

    /// <summary>It has its pence, so that a total of nothing is written as money.</summary>
    private const decimal Nil = 0.00m;

    private readonly Dictionary<OutputKey, OutputTotal> outputs = [];
    private readonly Dictionary<OutcomeKey, long> outcomes = [];
    private readonly List<CaseChange> withoutDifference = [];
    private List<CaseChange> largestInPounds = [];
    private long changed;
    private decimal increases = Nil;
    private decimal decreases = Nil;

    public long Checked { get; private set; }

    /// <summary>Changes of outcome first, then the largest in pounds.</summary>
    public List<CaseChange> Largest => [.. withoutDifference, .. largestInPounds];

    public ChangeTotals Totals
    {
        get
        {
            var outcomeChanges = outcomes.Select(count => new OutcomeChange(count.Key.From, count.Key.To, count.Value));
            return new ChangeTotals(Checked, changed, increases - decreases, [.. outputs.Values], [.. outcomeChanges])
            {
                Increases = increases,
                Decreases = decreases,
            };
        }
    }

    /// <param name="change">Null for a case that is unchanged.</param>
    public void Add(CaseChange? change)
    {
        Checked++;
        if (change is null)
        {
            return;
        }

        changed++;
        increases += RiseIn(change.Difference);
        decreases += RiseIn(-change.Difference);
        if (change.OldOutcome != change.NewOutcome)
        {
            var key = new OutcomeKey(change.OldOutcome, change.NewOutcome);
            outcomes[key] = outcomes.GetValueOrDefault(key) + 1;
        }

        foreach (var output in change.Changes.Where(CanBeAddedUp))
        {
            AddToTotal(change.Calculation, output);
        }

        ListIfLarge(change);
    }

    private static decimal RiseIn(decimal? difference) => difference > 0 ? difference.Value : Nil;

    /// <summary>An item of a list is not the same thing from one case to the next.</summary>
    private static bool CanBeAddedUp(OutputChange output) =>
        output.IsMoney && output.Difference is not null && !output.Output.Contains('.');

    private void AddToTotal(string calculation, OutputChange output)
    {
        var key = new OutputKey(calculation, output.Output);
        var total = outputs.GetValueOrDefault(key)
            ?? new OutputTotal(calculation, output.Output, output.Label, Cases: 0, Old: 0, New: 0, Difference: 0);
        outputs[key] = total with
        {
            Cases = total.Cases + 1,
            Old = total.Old + output.Old!.Number,
            New = total.New + output.New!.Number,
            Difference = total.Difference + output.Difference!.Value,
            Increases = (total.Increases ?? Nil) + RiseIn(output.Difference),
            Decreases = (total.Decreases ?? Nil) + RiseIn(-output.Difference),
        };
    }

    private void ListIfLarge(CaseChange change)
    {
        if (change.Difference is not null)
        {
            var bySize = largestInPounds.Append(change).OrderByDescending(listed => Math.Abs(listed.Difference!.Value));
            largestInPounds = [.. bySize.Take(MostListed)];
        }
        else if (withoutDifference.Count < MostListed)
        {
            withoutDifference.Add(change);
        }
    }

    private readonly record struct OutputKey(string Calculation, string Output);

    private readonly record struct OutcomeKey(CaseOutcome From, CaseOutcome To);
}
