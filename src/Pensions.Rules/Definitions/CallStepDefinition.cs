namespace Pensions.Rules.Definitions;

/// <summary>Runs another workflow, and gives the record of its outputs.</summary>
/// <param name="Arguments">Each is named for an input of the callee.</param>
internal sealed record CallStepDefinition(StepHeading Heading, string Callee, IReadOnlyList<NamedExpression> Arguments)
    : StepDefinition(Heading)
{
    public override string Formula => $"{Callee} with {string.Join(", ", Arguments.Select(Words))}";

    private static string Words(NamedExpression argument) =>
        argument.Name == argument.Expression ? argument.Name : $"{argument.Name} = {argument.Expression}";
}
