namespace Pensions.Rules.Definitions;

/// <summary>Sets a name to the value of an expression.</summary>
internal sealed record ComputeStepDefinition(StepHeading Heading, string Expression) : StepDefinition(Heading)
{
    public override string Formula => Expression;
}
