using Pensions.Rules.Files.Cases;

namespace Pensions.Rules.Application.Batches;

/// <summary>Adds up a batch's cases by scenario, and by group within each. Nothing is added across scenarios.</summary>
internal sealed class Subtotals(BatchShape shape)
{
    /// <summary>Groups times scenarios. A report holds them all, so that they add up to its totals.</summary>
    private const int MostGroups = 5000;

    /// <summary>By their values, in the order in which they were met.</summary>
    private readonly OrderedDictionary<string, Part> scenarios = [];

    /// <summary>Each group as it was first spelt, by its key.</summary>
    private readonly Dictionary<string, string> spellings = [];

    public IReadOnlyList<BatchSubtotal>? Scenarios =>
        shape.Varied.Count == 0 ? null : [.. scenarios.Values.Select(part => Named(part.Whole, part.Scenario))];

    public IReadOnlyList<BatchSubtotal>? Groups =>
        shape.GroupColumn is null ? null : [.. scenarios.Values.SelectMany(GroupsOf)];

    /// <summary>Capitals and spacing make no difference, since "Estates" and "ESTATES" are one department.</summary>
    public static string KeyOf(string? group) => References.KeyOf(group ?? "");

    /// <summary>
    /// It reads the whole file, so that a column with too many values stops the batch before it starts.
    /// </summary>
    public static void RequireFewEnough(CaseFile file, BatchShape shape)
    {
        if (shape.GroupColumn is not { } column)
        {
            return;
        }

        var groups = file.Cases.Select(row => (row.Scenario, KeyOf(row.Kept?[column]))).Distinct();
        if (groups.Skip(MostGroups).Any())
        {
            throw PensionsException.Refused(
                $"Grouping by {Show.Quoted(shape.KeptHeadings[column])} would give more than "
                    + $"{Show.Count(MostGroups)} subtotals, which is the limit. Group by a column with fewer values."
            );
        }
    }

    public void Add(WorkedCase worked)
    {
        if (worked.Scenario is null && shape.GroupColumn is null)
        {
            return;
        }

        var key = worked.Scenario?.Key ?? "";
        if (!scenarios.TryGetValue(key, out var part))
        {
            part = new Part(worked.Scenario, new Sums(shape.Outputs), []);
            scenarios[key] = part;
        }

        part.Whole.Add(worked);
        if (shape.GroupColumn is { } column)
        {
            SumsOf(worked.Kept?[column], part).Add(worked);
        }
    }

    private static BatchSubtotal Named(Sums sums, Scenario? scenario) =>
        sums.Report() with
        {
            Scenario = scenario?.Label,
            Values = scenario?.Values.ToDictionary(value => value.Name, value => value.Text),
        };

    private Sums SumsOf(string? group, Part part)
    {
        var key = KeyOf(group);
        spellings.TryAdd(key, group ?? "");
        if (!part.Groups.TryGetValue(key, out var sums))
        {
            sums = new Sums(shape.Outputs);
            part.Groups[key] = sums;
        }

        return sums;
    }

    private IEnumerable<BatchSubtotal> GroupsOf(Part part) =>
        part.Groups.Select(group => Named(group.Value, part.Scenario) with { Group = spellings[group.Key] });

    private sealed record Part(Scenario? Scenario, Sums Whole, OrderedDictionary<string, Sums> Groups);
}
