namespace Pensions.Rules.Definitions;

/// <summary>One input of a workflow, or one field of a list input.</summary>
/// <param name="Type">Null if it is missing or unknown, and then nothing more is read.</param>
internal sealed record InputDefinition(string Name, InputType? Type)
{
    public WrittenPart Written { get; init; } = null!;

    /// <summary>The workflow from whose input of the same name it is taken; null if it is wholly its own.</summary>
    public string? From { get; init; }

    public string Label { get; init; } = "";

    public string? Hint { get; init; }

    public string? Group { get; init; }

    public string? Paragraph { get; init; }

    public bool Optional { get; init; }

    public Literal? Default { get; init; }

    public decimal? Min { get; init; }

    public decimal? Above { get; init; }

    public decimal? Max { get; init; }

    public bool Whole { get; init; }

    public IReadOnlyList<decimal> OneOf { get; init; } = [];

    public IReadOnlyList<ChoiceDefinition> Choices { get; init; } = [];

    public IReadOnlyList<InputDefinition> Fields { get; init; } = [];

    public int MinItems { get; init; }

    /// <summary>The condition under which it applies; null if it always does.</summary>
    public string? When { get; init; }

    /// <summary>The condition as a user would say it, to follow "applies only".</summary>
    public string? Applies { get; init; }

    /// <summary>Its value where it does not apply.</summary>
    public Literal? Otherwise { get; init; }

    public IReadOnlyList<RelationDefinition> Relations { get; init; } = [];
}

internal sealed record ChoiceDefinition(string Value, string Label);
