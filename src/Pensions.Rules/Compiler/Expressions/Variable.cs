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

    /// <summary>It may be absent, and so must be guarded.</summary>
    public bool Optional { get; init; }

    /// <summary>For a conditional step or input, the facts under which it has a value.</summary>
    public IReadOnlyCollection<string>? PresentWhen { get; init; }

    public bool Used { get; set; }
}
