namespace Pensions.Rules.Application.Calculations;

/// <summary>One part of a workflow in words, such as a step, an input, a check or a factor set.</summary>
/// <param name="Heading">What a person calls it.</param>
/// <param name="Name">What the workflow and its JSON call it, if it has a name.</param>
/// <param name="Clauses">All that the workflow says of it.</param>
public sealed record RulePart(string Heading, string? Name, IReadOnlyList<RuleClause> Clauses)
{
    /// <summary>For a step, its place among all the steps, by which others may refer to it.</summary>
    public int? Number { get; init; }

    /// <summary>The paragraph of the guidance that it follows.</summary>
    public string? Paragraph { get; init; }

    /// <summary>A word that marks it out, such as "Detail" or "Headline".</summary>
    public string? Mark { get; init; }

    /// <summary>The steps of each turn, or the fields of a list.</summary>
    public IReadOnlyList<RulePart> Parts { get; init; } = [];

    /// <summary>What is said after those, such as what each turn gives.</summary>
    public IReadOnlyList<RuleClause> Closing { get; init; } = [];
}

/// <summary>One thing that a workflow says, such as "Only if: Age is less than 55".</summary>
/// <param name="Lead">A word or two that say what kind of thing it is.</param>
/// <param name="Spans">Its words, in order.</param>
public sealed record RuleClause(string Lead, IReadOnlyList<RuleSpan> Spans);

/// <summary>A run of words in a <see cref="RuleClause"/>. It is plain text, and never markup.</summary>
/// <param name="Text">The words.</param>
public sealed record RuleSpan(string Text)
{
    /// <summary>Whether it is the label of an input, a step, a field or a constant.</summary>
    public bool IsName { get; init; }

    /// <summary>Where it stands for another workflow, that workflow's name.</summary>
    public string? Workflow { get; init; }

    /// <summary>Where it is the name of a table, the table's factor set.</summary>
    public string? Set { get; init; }
}
