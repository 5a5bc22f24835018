using Pensions.Rules.Compiler;
using Pensions.Rules.Definitions;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime.Steps;

/// <summary>What every kind of compiled step has: its definition, and what the compiler has settled for it.</summary>
internal sealed record StepHead(CheckedStep Checked)
{
    public StepDefinition Definition { get; } = Checked.Definition;

    /// <summary>Its place among all the workflow's steps, from 1.</summary>
    public int Number { get; } = Checked.Number;

    /// <summary>Where its value goes, or <see cref="Step.NoSlot"/>.</summary>
    public int Slot => Checked.Slot ?? Step.NoSlot;

    public DataType Type => Checked.Work.Type;

    /// <summary>The name that it sets, or the code of its notice.</summary>
    public string Name => Definition.Name;

    /// <summary>Where it is, for findings and faults.</summary>
    public string Place => Definition.Written.Place!;

    public string Label => Definition.Label;

    public string? Paragraph => Definition.Paragraph;

    public string? When => Definition.When;
}
