namespace Pensions.Rules.Definitions;

/// <summary>Sets a name to the value of an expression.</summary>
internal sealed record ComputeStepDefinition(StepHeading Heading, string Expression) : StepDefinition(Heading)
{
    /// <summary>For a step that gives one of a few codes, the label of each.</summary>
    public IReadOnlyList<ChoiceDefinition> Choices { get; init; } = [];

    public override string Formula => Expression;
}
