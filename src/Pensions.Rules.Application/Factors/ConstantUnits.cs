using Pensions.Rules.Definitions;

namespace Pensions.Rules.Application.Factors;

/// <summary>
/// Puts constants into words. A release holds bare numbers, so the unit is the one in which workflows read each.
/// </summary>
/// <param name="catalogue">Where workflows differ, the last of them decides.</param>
internal sealed class ConstantUnits(Catalogue catalogue)
{
    private readonly Dictionary<string, Dictionary<string, DataType>> bySet = [];

    /// <summary>Drafts count too, since a new constant often comes with the workflow that reads it.</summary>
    public static ConstantUnits In(Knowledge now) => new(new Catalogue([.. now.Drafts, .. now.Catalogue.Releases]));

    /// <summary>Such as 4.5%, £30,000.00 or 1 April 2014.</summary>
    public string Words(string set, Constant constant) => Constant.Words(constant.Value, TypeOf(set, constant));

    public FactorCell CellOf(string set, Constant constant) =>
        FactorCell.Of(constant.Value)! with
        {
            Words = Words(set, constant),
        };

    public SetConstant Describe(string set, Constant constant) =>
        new(constant.Name, constant.Label, CellOf(set, constant))
        {
            IsPercentage = TypeOf(set, constant).Unit == Unit.Percent,
        };

    private static bool GivesSets(IEnumerable<StepDefinition> steps) =>
        steps.Any(step => step is CallStepDefinition { Sets.Count: > 0 } || GivesSets(step.Steps));

    private DataType TypeOf(string set, Constant constant)
    {
        if (!bySet.TryGetValue(set, out var types))
        {
            types = TypesIn(set);
            bySet[set] = types;
        }

        return types.GetValueOrDefault(constant.Name, DataType.Number);
    }

    private Dictionary<string, DataType> TypesIn(string set)
    {
        var workflows = catalogue.Releases.Where(release => release.IsWorkflow).Select(release => release.Definition);
        var readers = workflows.Where(workflow => workflow.Sets.Contains(set)).ToList();
        var types = new Dictionary<string, DataType>();

        // Compiling is slow, and is needed only to find the units of a workflow that is given the set by its caller.
        if (readers.Exists(reader => GivesSets(reader.Steps)))
        {
            foreach (var use in catalogue.UsesOf(set).Where(use => use.Type.Unit != Unit.Plain))
            {
                types[use.Item] = use.Type;
            }
        }

        var entries = readers.SelectMany(reader => reader.FactorSets).Where(entry => entry.Set == set);
        foreach (var declared in entries.SelectMany(entry => entry.ConstantTypes))
        {
            types[declared.Key] = declared.Value;
        }

        return types;
    }
}
