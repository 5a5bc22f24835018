namespace Pensions.Rules.Definitions;

/// <summary>A step of no kind, or of several. It is kept so that its mistake is reported in its place.</summary>
/// <param name="SetsName">It has a <c>let</c>, which later steps may use without a further mistake.</param>
internal sealed record UnknownStepDefinition(StepHeading Heading, bool SetsName) : StepDefinition(Heading)
{
    public override string Formula => "";
}
