using Pensions.Rules.Compiler;
using Pensions.Rules.Definitions;
using Pensions.Rules.Runtime.Inputs;
using Pensions.Rules.Runtime.Steps;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime;

/// <summary>A workflow ready to run. It holds no factors, and may be shared across threads.</summary>
internal sealed class CompiledWorkflow
{
    public required WorkflowSource Source { get; init; }

    /// <summary>Its expressions as terms, from which they are put into words.</summary>
    public required CheckedWorkflow Checked { get; init; }

    public required Input[] Inputs { get; init; }

    public required InputCheck[] Checks { get; init; }

    public required Block Body { get; init; }

    public required FactorUse[] Uses { get; init; }

    /// <summary>Its own uses, and those that a called workflow makes of the sets that this one gives it.</summary>
    public IReadOnlyList<FactorUse> AllUses =>
        field ??= [.. Uses.Concat(Checked.GivenUses).Where(use => use.Set != "")];

    public required DataType OutputType { get; init; }

    public required CheckedOutput[] OutputSources { get; init; }

    /// <summary>The output that a result leads with.</summary>
    public required Field? Headline { get; init; }

    public required int SlotCount { get; init; }

    /// <summary>Mistakes that leave it unable to run.</summary>
    public required IReadOnlyList<Finding> Errors { get; init; }

    /// <summary>
    /// Mistakes that block an import. They are not held against a stored workflow, so new ones can be added.
    /// </summary>
    public required IReadOnlyList<Finding> Lint { get; init; }

    /// <summary>How deep its calls go.</summary>
    public required int CallDepth { get; init; }

    /// <summary>The source's, with what it borrows filled in and any sets that its caller gives.</summary>
    public required WorkflowDefinition Definition { get; init; }

    public LanguageVersion Language => Definition.Language;

    /// <summary>The input that gives its effective date, if it has one.</summary>
    public Input? DateInput =>
        Definition.EffectiveDateInput is { } name ? field ??= Inputs.ElementAtOrDefault(IndexOfInput(name)) : null;

    public string? Guidance => Definition.Guidance;

    public string? Description => Definition.Description;

    /// <summary>The paragraph to cite for an outcome that no step decides.</summary>
    public string? Paragraph => Definition.Paragraph;

    public Field[] Outputs => OutputType.Fields;

    /// <summary>The inputs as the fields of a record, which is how a case is stored.</summary>
    public Field[] InputFields =>
        field ??= Array.ConvertAll(Inputs, input => new Field(input.Name, input.Label, input.Type, !input.Required));

    /// <summary>In the order written, each before its inner steps.</summary>
    public IEnumerable<Step> AllSteps => Flatten(Body.Steps);

    /// <summary>An input's position, which is also its slot; or -1.</summary>
    public int IndexOfInput(string? name) => Array.FindIndex(Inputs, input => input.Name == name);

    /// <summary>The outputs of a case whose steps have all run.</summary>
    public Value[] Collect(Frame frame)
    {
        var outputs = new Value[OutputSources.Length];
        for (var i = 0; i < outputs.Length; i++)
        {
            var value = frame.Slots[OutputSources[i].Slot];
            foreach (var position in OutputSources[i].Path)
            {
                value = value.IsPresent ? value.Items[position] : default;
            }

            outputs[i] = value;
        }

        return outputs;
    }

    private static IEnumerable<Step> Flatten(Step[] steps) =>
        steps.SelectMany(step => Flatten(step.Inner).Prepend(step));
}
