namespace Pensions.Rules.Definitions;

/// <summary>Reads one cell, from the first of its tables whose condition holds.</summary>
internal sealed record LookupStepDefinition(StepHeading Heading, string Row, string? Month) : StepDefinition(Heading)
{
    public required IReadOnlyList<TableChoiceDefinition> Choices { get; init; }

    /// <summary>A blank cell leaves the value absent, instead of referring the case.</summary>
    public required bool MayBeBlank { get; init; }

    /// <summary>The message for when the table is not in force, in place of the engine's own.</summary>
    public required string? IfMissing { get; init; }

    /// <summary>An expression that gives the column, as a number or a text.</summary>
    public string? ColumnFrom { get; init; }

    /// <summary>A row that is not whole gives the straight line between the rows on either side.</summary>
    public bool Interpolates { get; init; }

    public override string Formula => Choices.Count == 0 ? "" : FormulaOf(Choices[0]);

    public string FormulaOf(TableChoiceDefinition choice)
    {
        var month = Month is null ? "" : $", {Month}";
        var column = (choice.Column ?? ColumnFrom) is { } name ? $", column {name}" : "";
        return $"{choice.Table} at {Row}{month}{column}";
    }
}
