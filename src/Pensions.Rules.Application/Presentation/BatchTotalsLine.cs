namespace Pensions.Rules.Application.Presentation;

/// <summary>One line of a batch's totals, as every front end sets them out.</summary>
/// <param name="Label">The scenario or the group.</param>
/// <param name="Cases">How many it has.</param>
/// <param name="Outcomes">How many had each outcome.</param>
/// <param name="Totals">
/// The calculation's headline, and then each other money output that is not nil on every line.
/// </param>
/// <param name="IsGroup">Whether it is a part of the line above that is not a group.</param>
public sealed record BatchTotalsLine(
    string Label,
    long Cases,
    IReadOnlyDictionary<Outcome, long> Outcomes,
    IReadOnlyList<BatchTotal> Totals,
    bool IsGroup
)
{
    private const string AllCases = "All cases";
    private const string NoGroup = "(left empty)";

    /// <summary>The label of the line that it is a part of, or its own if it is no group.</summary>
    public string Whole { get; init; } = Label;

    /// <summary>How many are in its totals. If none is, they are not nil but unknown.</summary>
    public long WithFigure => Outcomes.GetValueOrDefault(Outcome.Calculated);

    /// <summary>Such as "38 of 40": how many of its cases are in its totals.</summary>
    public string Coverage => $"{Show.Count(WithFigure)} of {Show.Count(Cases)}";

    /// <summary>The total to lead with. Null if the calculation gives no amount.</summary>
    public BatchTotal? Lead => Totals.ElementAtOrDefault(0);

    /// <summary>That total, or that there is none.</summary>
    public string LeadInWords => WithFigure == 0 || Lead is null ? "No total" : Show.Money(Lead.Total);

    /// <summary>A line for each scenario, or else for the whole batch, with its groups after it.</summary>
    public static IReadOnlyList<BatchTotalsLine> Of(BatchReport report)
    {
        var wholes = report.Scenarios ?? [new BatchSubtotal(report.Cases, report.Outcomes, report.Totals)];
        var groups = (report.Groups ?? []).ToLookup(group => group.Scenario);
        var parts = wholes.SelectMany(whole => groups[whole.Scenario].Prepend(whole)).ToList();

        // An output that no case has adds up to nil, which would read as a figure.
        var withAmounts = parts.SelectMany(part => part.Totals).Where(total => total.Total != 0);
        var lead = report.Headline ?? wholes.SelectMany(whole => whole.Totals).FirstOrDefault()?.Output;
        var shown = withAmounts.Select(total => total.Output).Append(lead).ToHashSet();
        return parts.ConvertAll(part => Of(part, lead, shown));
    }

    private static BatchTotalsLine Of(BatchSubtotal part, string? lead, HashSet<string?> shown)
    {
        var group = part.Group == "" ? NoGroup : part.Group;
        var totals = part
            .Totals.Where(total => shown.Contains(total.Output))
            .OrderBy(total => total.Output != lead)
            .ToList();
        var whole = part.Scenario ?? AllCases;
        return new BatchTotalsLine(group ?? whole, part.Cases, part.Outcomes, totals, IsGroup: group is not null)
        {
            Whole = whole,
        };
    }
}
