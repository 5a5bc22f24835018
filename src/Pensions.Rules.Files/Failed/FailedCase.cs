using System.Text.Json.Serialization;

namespace Pensions.Rules.Files.Failed;

/// <summary>An invalid case, with the rows that it was read from. A job stores it, so each field is named.</summary>
/// <param name="Line">That of its first bad cell, in its own file.</param>
internal sealed record FailedCase(
    [property: JsonPropertyName("line")] int Line,
    [property: JsonPropertyName("reference")] string? Reference,
    [property: JsonPropertyName("message")] string Message,
    [property: JsonPropertyName("rows")] List<CopiedCell[]> Rows
);

/// <summary>A cell of a failed row.</summary>
internal sealed record CopiedCell([property: JsonPropertyName("text")] string Text)
{
    /// <summary>Whether its workbook held it as a number.</summary>
    [JsonPropertyName("isNumber")]
    public bool IsNumber { get; init; }

    /// <summary>Whether its workbook held it as a date.</summary>
    [JsonPropertyName("isDate")]
    public bool IsDate { get; init; }

    /// <summary>Other text to put in a workbook, where a value under no heading would not make its row fail.</summary>
    [JsonPropertyName("inWorkbook")]
    public string? InWorkbook { get; init; }
}
