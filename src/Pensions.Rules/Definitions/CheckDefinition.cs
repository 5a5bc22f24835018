namespace Pensions.Rules.Definitions;

/// <summary>A condition across inputs that makes a case invalid.</summary>
/// <param name="Input">The input at fault, or a field of it such as <c>pay.amount</c>.</param>
/// <param name="Each">The name for an item, when the check is tried on every item of that list.</param>
internal sealed record CheckDefinition(
    string Invalid,
    string Input,
    string Message,
    string? Paragraph,
    string? Each,
    WrittenPart Written
)
{
    /// <summary>The workflow from whose checks it is taken; null if it is the workflow's own.</summary>
    public string? From { get; init; }
}
