using Pensions.Rules.Values;

namespace Pensions.Rules.Definitions;

/// <summary>The fields that every kind of step has.</summary>
/// <param name="Name">The name that it sets, or the code of its notice.</param>
internal sealed record StepHeading(string Name, string? When, string Label, string? Paragraph);

/// <summary>A step of any kind.</summary>
internal abstract record StepDefinition(StepHeading Heading)
{
    public required WrittenPart Written { get; init; }

    /// <summary>The name that it sets, or the code of its notice.</summary>
    public string Name => Heading.Name;

    public string Label => Heading.Label;

    public string? Paragraph => Heading.Paragraph;

    /// <summary>The condition under which it runs; null if it always does.</summary>
    public string? When => Heading.When;

    /// <summary>Its value when it is skipped. With none, the value is absent.</summary>
    public string? Otherwise { get; init; }

    /// <summary>How its value is to be shown, where the author says.</summary>
    public DataType? As { get; init; }

    /// <summary>Few need to see it, so a sheet folds it away, with any lines beneath it.</summary>
    public bool IsDetail { get; init; }

    /// <summary>Its inner steps. Only an <c>each</c> has any.</summary>
    public IReadOnlyList<StepDefinition> Steps { get; init; } = [];

    /// <summary>What it does, in the workflow's own notation. A look-up gives that of its first table.</summary>
    public abstract string Formula { get; }
}
