using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Pensions.Rules.Application.Calculations;

/// <summary>What one release of a calculation takes and gives.</summary>
/// <param name="Name">The calculation's name.</param>
/// <param name="Title">Its name in words.</param>
/// <param name="Description">What it is for.</param>
/// <param name="Guidance">The guidance note that it follows.</param>
/// <param name="EffectiveDate">The input that decides which releases apply.</param>
/// <param name="Release">The release that is described.</param>
/// <param name="Inputs">In the order in which to ask for them.</param>
/// <param name="Outputs">In the order in which they are given.</param>
/// <param name="Examples">Those of this release, and then of earlier ones.</param>
/// <param name="Schema">A JSON Schema of the case.</param>
public sealed record CalculationDescription(
    string Name,
    string Title,
    string? Description,
    string? Guidance,
    string? EffectiveDate,
    ReleaseUsed Release,
    IReadOnlyList<InputDescription> Inputs,
    IReadOnlyList<OutputDescription> Outputs,
    IReadOnlyList<ExampleDescription> Examples,
    JsonObject Schema
) : ReportFromStore
{
    /// <summary>When another release takes over. Describe the calculation on that date to see what it takes.</summary>
    public LocalDate? NextReleaseFrom { get; init; }

    /// <summary>The date that was asked for, if no rules are in force on it. The first are described instead.</summary>
    public LocalDate? NoRulesOn { get; init; }

    /// <summary>A JSON Schema of the outputs.</summary>
    [JsonIgnore]
    public JsonObject OutputSchema { get; init; } = [];
}

/// <summary>An output, or a field of one.</summary>
/// <param name="Name">Its name in JSON.</param>
/// <param name="Label">Its name in words.</param>
/// <param name="Type">Its type in words, such as "money" or "list of date".</param>
/// <param name="Optional">Whether some cases lack it.</param>
/// <param name="Fields">For a record, or a list of them, the fields of each.</param>
public sealed record OutputDescription(
    string Name,
    string Label,
    string Type,
    bool Optional,
    IReadOnlyList<OutputDescription>? Fields
);

/// <summary>A worked case that is kept with a calculation.</summary>
/// <param name="Name">The name by which to run it.</param>
/// <param name="Published">Whether it is one of the guidance's own.</param>
/// <param name="Inputs">Its case.</param>
/// <param name="Outcome">The outcome that it must give.</param>
/// <param name="Outputs">The outputs that are checked, which need not be all.</param>
public sealed record ExampleDescription(
    string Name,
    bool Published,
    JsonElement Inputs,
    Outcome Outcome,
    JsonElement? Outputs
);
