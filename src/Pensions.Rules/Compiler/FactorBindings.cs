using Pensions.Rules.Definitions;
using Pensions.Rules.Factors;
using Pensions.Rules.Runtime;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler;

/// <summary>A workflow's factor sets by their short names, and each use that it makes of them.</summary>
internal sealed class FactorBindings
{
    private readonly List<Binding> bindings = [];
    private readonly List<FactorUse> uses = [];

    public IEnumerable<string> Aliases => bindings.Select(binding => binding.Definition.Alias);

    public IEnumerable<string> UnusedAliases => Aliases.Except(uses.Select(use => use.Alias));

    /// <summary>Each is at its own <see cref="FactorUse.Index"/>.</summary>
    public IReadOnlyList<FactorUse> Uses => uses;

    /// <param name="asAtSlot">That of the input whose date the set is read at, if it has one.</param>
    public void Add(FactorSetDefinition set, int? asAtSlot) => bindings.Add(new Binding(set, asAtSlot));

    public bool Has(string alias) => Find(alias) is not null;

    public FactorUse UseConstant(string alias, string name, string? place)
    {
        var (set, asAtSlot) = Find(alias)!;
        var type = set.ConstantTypes.GetValueOrDefault(name, DataType.Number);
        var use = new FactorUse(uses.Count, alias, set.Set, name, asAtSlot, type, place);
        uses.Add(use);
        return use;
    }

    /// <summary>Null if the choice names none of the sets, which is then reported.</summary>
    public FactorUse? UseTable(TableChoiceDefinition choice, TableShape shape, DataType cell, FindingPlace place)
    {
        if (choice.Set is null)
        {
            var suggestion = Spelling.DidYouMean(choice.Alias, Aliases);
            place.Error(
                "unknown-name",
                $"{Show.Quoted(choice.Reference)} must be a name from 'factorSets', a dot and a table.{suggestion}"
            );
            return null;
        }

        var (set, asAtSlot) = Find(choice.Alias)!;
        var optional = set.OptionalTables.FirstOrDefault(table => table.Name == choice.Table);
        var isDeclaredByMonth = optional?.Key == KeyKind.YearsAndMonths;
        if (optional is not null && shape.ByMonth != isDeclaredByMonth)
        {
            place.Error("type-error", $"The look-up's 'month' does not fit the key declared for {choice.Table}.");
        }

        var use = new FactorUse(
            uses.Count,
            set.Alias,
            set.Set,
            choice.Table,
            asAtSlot,
            cell,
            place.Name,
            shape,
            choice.Column
        )
        {
            IsOptional = optional is not null,
        };
        uses.Add(use);
        return use;
    }

    private Binding? Find(string alias) => bindings.Find(binding => binding.Definition.Alias == alias);

    private sealed record Binding(FactorSetDefinition Definition, int? AsAtSlot);
}
