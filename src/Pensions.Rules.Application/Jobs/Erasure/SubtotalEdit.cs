using Pensions.Rules.Files.Results;

namespace Pensions.Rules.Application.Jobs;

/// <summary>Takes one row of a batch's results from the counts and totals that it is in.</summary>
internal static class SubtotalEdit
{
    public static BatchSubtotal Without(BatchSubtotal part, WrittenRow row)
    {
        var outcomes = new Dictionary<Outcome, long>(part.Outcomes);
        outcomes[OutcomeNames.Parse(row["outcome"]!)!.Value]--;
        return part with
        {
            Cases = part.Cases - 1,
            Outcomes = outcomes,
            Totals = [.. part.Totals.Select(total => Without(total, row))],
        };
    }

    /// <summary>A scenario or a group that has no case left goes, since its name may be the member's own.</summary>
    /// <param name="groupBy">The heading of the column that the groups are by.</param>
    public static List<BatchSubtotal>? Without(IReadOnlyList<BatchSubtotal>? parts, WrittenRow row, string? groupBy) =>
        parts
            ?.Select(part => Holds(part, row, groupBy) ? Without(part, row) : part)
            .Where(part => part.Cases > 0)
            .ToList();

    private static bool Holds(BatchSubtotal part, WrittenRow row, string? groupBy)
    {
        var isOfScenario = part.Values?.All(varied => ValueOf(varied.Key, row) == varied.Value) ?? true;
        return isOfScenario && (part.Group is null || Subtotals.KeyOf(part.Group) == Subtotals.KeyOf(row[groupBy!]));
    }

    private static string? ValueOf(string input, WrittenRow row) => row[input + BatchShape.VariedMark] ?? row[input];

    private static BatchTotal Without(BatchTotal total, WrittenRow row) =>
        decimal.TryParse(row[total.Output], NumberStyles.Float, CultureInfo.InvariantCulture, out var figure)
            ? total with
            {
                Total = ValueFormat.WithPence(total.Total - figure),
            }
            : total;
}
