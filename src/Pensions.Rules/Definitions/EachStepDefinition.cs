namespace Pensions.Rules.Definitions;

/// <summary>Runs inner steps for each item of a list or number of a range, and gives what each turn yields.</summary>
/// <param name="Item">The name for the item or the number.</param>
internal sealed record EachStepDefinition(StepHeading Heading, string Item) : StepDefinition(Heading)
{
    public required string? In { get; init; }

    public required string? From { get; init; }

    public required string? To { get; init; }

    public required string? DownTo { get; init; }

    public required IReadOnlyList<CarryDefinition> Carries { get; init; }

    /// <summary>The heading of each turn in the working, with its expressions in braces.</summary>
    public required string? Title { get; init; }

    /// <summary>The one value that a turn yields; null when it yields a record.</summary>
    public required string? Yield { get; init; }

    public required IReadOnlyList<NamedExpression> YieldFields { get; init; }

    /// <summary>A condition that is tested after each turn. Once it holds, there are no more turns.</summary>
    public string? Until { get; init; }

    public override string Formula => $"for each {Item} {Source()}{string.Concat(Carries.Select(Words))}";

    private static string Words(CarryDefinition carry) =>
        $"; {carry.Name} starts as {carry.Start}, then is {carry.Next}";

    private string Source()
    {
        if (In is not null)
        {
            return $"in {In}";
        }

        return To is null ? $"from {From} down to {DownTo}" : $"from {From} to {To}";
    }
}

/// <summary>A value that passes from each turn to the next.</summary>
internal sealed record CarryDefinition(string Name, string Start, string Next, WrittenPart Written);
