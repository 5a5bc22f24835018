namespace Pensions.Rules.Definitions;

/// <summary>One entry of a workflow's <c>outputs</c>.</summary>
/// <param name="From">The step or input that gives its value.</param>
internal sealed record OutputDefinition(string Name, string From)
{
    /// <summary>Null for the short form, which is only a name.</summary>
    public WrittenPart? Written { get; init; }

    /// <summary>Null to take that of the step or input.</summary>
    public string? Label { get; init; }

    public bool Optional { get; init; }
}
