namespace Pensions.Rules.Definitions;

/// <summary>A stop, which ends the calculation with no figure, or a notice, which does not.</summary>
/// <param name="Stop">Null for a notice.</param>
internal sealed record MessageStepDefinition(StepHeading Heading, Outcome? Stop, string Message)
    : StepDefinition(Heading)
{
    public NoticeLevel Level { get; init; }

    /// <summary>The input that a notice is about, if it names one.</summary>
    public string? Input { get; init; }

    public override string Formula => Message;
}
