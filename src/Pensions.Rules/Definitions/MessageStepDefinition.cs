namespace Pensions.Rules.Definitions;

/// <summary>A stop, which ends the calculation with no figure, or a notice, which does not.</summary>
/// <param name="Stop">Null for a notice.</param>
internal sealed record MessageStepDefinition(StepHeading Heading, Outcome? Stop, string Message)
    : StepDefinition(Heading)
{
    public override string Formula => Message;
}
