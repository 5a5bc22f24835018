using Pensions.Rules.Compiler.Expressions;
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
    private readonly List<FactorUse> givenUses = [];
    private readonly HashSet<string> givenAliases = [];

    public IEnumerable<string> Aliases => bindings.Select(binding => binding.Definition.Alias);

    public IEnumerable<string> UnusedAliases => Aliases.Except(uses.Select(use => use.Alias)).Except(givenAliases);

    /// <summary>Each is at its own <see cref="FactorUse.Index"/>.</summary>
    public IReadOnlyList<FactorUse> Uses => uses;

    /// <summary>What called workflows read from the sets that this one gives them.</summary>
    public IReadOnlyList<FactorUse> GivenUses => givenUses;

    /// <param name="asAtSlot">That of the input whose date the set is read at, if it has one.</param>
    /// <param name="asAtStep">The step whose date it is read at instead, which is found afresh at each use.</param>
    public void Add(FactorSetDefinition set, int? asAtSlot, string? asAtStep) =>
        bindings.Add(new Binding(set, asAtSlot, asAtStep));

    public bool Has(string alias) => Find(alias) is not null;

    public FactorSetDefinition? Find(string alias) => BindingOf(alias)?.Definition;

    public void Give(string alias, IEnumerable<FactorUse> calleesUses)
    {
        givenAliases.Add(alias);
        givenUses.AddRange(calleesUses);
    }

    /// <summary>Where the date is that the set is read at, in this scope; null for the effective date.</summary>
    /// <exception cref="ExpressionError">It is that of a step which has given no date here.</exception>
    public int? AsAtSlot(string alias, Scope scope)
    {
        var binding = BindingOf(alias)!;
        if (binding.AsAtStep is not { } name)
        {
            return binding.AsAtSlot;
        }

        if (scope.Find(name) is not { } step)
        {
            throw ExpressionError.UnknownName($"'{alias}' is read as at '{name}', which is not an earlier step here.");
        }

        step.Used = true;
        var isSet = !step.Optional || step.PresentWhen?.All(scope.Facts.Contains) == true;
        if (step.Type is { Kind: not Kind.Date } || !(isSet || scope.Facts.Contains(HasTerm.KeyFor(name))))
        {
            throw ExpressionError.Type($"'{alias}' is read as at '{name}', which must be a date that is set here.");
        }

        return step.Slot;
    }

    public FactorUse UseConstant(string alias, string name, int? asAtSlot, string? place)
    {
        var set = Find(alias)!;
        var type = set.ConstantTypes.GetValueOrDefault(name, DataType.Number);
        var use = new FactorUse(uses.Count, alias, set.Set, name, asAtSlot, type, place)
        {
            Expectations = set.ExpectationsOf(name),
        };
        uses.Add(use);
        return use;
    }

    /// <summary>Null if the choice names none of the sets, which is then reported.</summary>
    public FactorUse? UseTable(
        TableChoiceDefinition choice,
        TableShape shape,
        DataType cell,
        Scope scope,
        FindingPlace place
    )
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

        var set = Find(choice.Alias)!;
        var asAtSlot = AsAtSlotOrReport(choice.Alias, scope, place);
        var optional = set.OptionalTables.FirstOrDefault(table => table.Name == choice.Table);
        var isDeclaredByMonth = optional?.Key is KeyKind.YearsAndMonths or KeyKind.YearsMonthsBand;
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
            Expectations = set.ExpectationsOf(choice.Table),
        };
        uses.Add(use);
        return use;
    }

    private int? AsAtSlotOrReport(string alias, Scope scope, FindingPlace place)
    {
        try
        {
            return AsAtSlot(alias, scope);
        }
        catch (ExpressionError error)
        {
            place.Error(error.Code, error.Message);
            return null;
        }
    }

    private Binding? BindingOf(string alias) => bindings.Find(binding => binding.Definition.Alias == alias);

    private sealed record Binding(FactorSetDefinition Definition, int? AsAtSlot, string? AsAtStep);
}
