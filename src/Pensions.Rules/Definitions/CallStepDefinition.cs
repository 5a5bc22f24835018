namespace Pensions.Rules.Definitions;

/// <summary>Runs another workflow, and gives the record of its outputs.</summary>
/// <param name="Arguments">Each is named for an input of the callee.</param>
internal sealed record CallStepDefinition(StepHeading Heading, string Callee, IReadOnlyList<NamedExpression> Arguments)
    : StepDefinition(Heading)
{
    /// <summary>The caller's factor sets that the callee reads in place of its own.</summary>
    public IReadOnlyList<GivenSet> Sets { get; init; } = [];

    /// <summary>A stop in the callee does not end the calculation, but is told in the record.</summary>
    public bool Catches { get; init; }

    /// <summary>The codes of notices that the callee, and whatever it calls, leave unsaid.</summary>
    public IReadOnlyList<string> WithoutNotices { get; init; } = [];

    /// <summary>What the callee is linked as. It is compiled again for each choice of sets.</summary>
    public string LinkName => Callee + string.Concat(Sets.Select(set => $" {set.Theirs}={set.Mine}"));

    public override string Formula => $"{Callee} with {string.Join(", ", Arguments.Select(Words))}";

    private static string Words(NamedExpression argument) =>
        argument.Name == argument.Expression ? argument.Name : $"{argument.Name} = {argument.Expression}";
}

/// <summary>One entry of a call's <c>sets</c>.</summary>
/// <param name="Theirs">The callee's short name for the set.</param>
/// <param name="Mine">The caller's short name for the set that takes its place.</param>
internal sealed record GivenSet(string Theirs, string Mine);
