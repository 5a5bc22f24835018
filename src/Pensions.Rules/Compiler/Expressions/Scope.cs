using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler.Expressions;

/// <summary>A name that expressions can use: an input, a step, or the item of a loop.</summary>
/// <param name="type">Null when its own definition is in error, so that its uses raise no further errors.</param>
internal sealed class Variable(string name, string label, DataType? type, int slot)
{
    public string Name => name;

    public string Label => label;

    public DataType? Type => type;

    public int Slot => slot;

    public bool Optional { get; init; }

    /// <summary>For a conditional step, the facts under which it ran.</summary>
    public IReadOnlyCollection<string>? PresentWhen { get; init; }

    public bool Used { get; set; }
}

/// <summary>A constant of a factor set, by its index among the workflow's uses of factors.</summary>
internal sealed record ConstantSymbol(string Name, int Use, int Slot, DataType Type);

/// <summary>What the workflow being compiled offers to its expressions.</summary>
internal interface IExpressionHost
{
    IEnumerable<string> SetAliases { get; }

    int NewSlot();

    ConstantSymbol Constant(string setAlias, string name);
}

/// <summary>The names in reach at one point in a workflow, and what is known to be true there.</summary>
internal sealed class Scope(IExpressionHost host, Scope? outer = null)
{
    private readonly List<Variable> own = [];

    public IExpressionHost Host => host;

    public IEnumerable<Variable> All => outer is null ? own : own.Concat(outer.All);

    /// <summary>Conditions that must hold here, because a stop has dealt with their opposite.</summary>
    public List<string> Facts { get; } = [.. outer?.Facts ?? []];

    public Variable? Find(string name) => own.Find(variable => variable.Name == name) ?? outer?.Find(name);

    public Variable Add(Variable variable)
    {
        own.Add(variable);
        return variable;
    }
}
