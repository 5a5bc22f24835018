namespace Pensions.Rules.Definitions;

/// <summary>One table that a look-up may read.</summary>
/// <param name="Reference">As written: a factor set's short name, a dot and a table.</param>
/// <param name="Column">Its own, or else the step's.</param>
/// <param name="Paragraph">Its own, or else the step's.</param>
internal sealed record TableChoiceDefinition(string Reference, string? When, string? Column, string? Paragraph)
{
    /// <summary>Null when the step names one table and has no list of them.</summary>
    public WrittenPart? Written { get; init; }

    /// <summary>The set's full name; null if the reference names none of the workflow's sets.</summary>
    public string? Set { get; init; }

    public string Alias => Reference.Split('.')[0];

    public string Table => Reference.Split('.', 2)[^1];
}
