using Pensions.Rules.Definitions;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime.Steps;

/// <summary>What every kind of compiled step has: its definition, and what the compiler has settled for it.</summary>
/// <param name="Number">Its place among all the workflow's steps, from 1.</param>
/// <param name="Slot">Where its value goes, or <see cref="Step.NoSlot"/>.</param>
internal sealed record StepHead(StepDefinition Definition, int Number, int Slot, DataType Type)
{
    /// <summary>The name that it sets, or the code of its notice.</summary>
    public string Name => Definition.Name;

    /// <summary>Where it is, for findings and faults.</summary>
    public string Place => Definition.Written.Place!;

    public string Label => Definition.Label;

    public string? Paragraph => Definition.Paragraph;

    public string? When => Definition.When;
}
