namespace Pensions.Rules.Server.Pages.Workflows;

/// <summary>One step of a workflow, as the Rules page shows it.</summary>
/// <param name="On">The date that was asked for, which each link passes on.</param>
internal sealed record StepView(RuleStep Step, LocalDate? On)
{
    public bool IsMessage => Step.Kind is StepKind.Stop or StepKind.Notice;

    public string Heading =>
        Step switch
        {
            { Outcome: { } outcome } => $"Stop: {Wording.Spaced(outcome.Name())}",
            { Kind: StepKind.Notice } => "Give a notice",
            _ => Step.Label,
        };

    public string CalleePath => OnDate.AddTo($"/rules/{Step.Callee}", On);

    public IEnumerable<StepView> Inner => Step.Steps.Select(inner => new StepView(inner, On));

    public string PathOf(RuleTable table) => OnDate.AddTo($"/factors/{table.Set}/{table.Table}", On);
}
