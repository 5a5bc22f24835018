using System.Text.Json.Serialization;

namespace Pensions.Rules.Application.Formats;

internal sealed record StoredQuestionedCases(
    [property: JsonPropertyName("count")] long Count,
    [property: JsonPropertyName("records")] List<StoredQuestionedCase> Records
)
{
    public static StoredQuestionedCases Of(QuestionedCases cases) =>
        new(cases.Count, [.. cases.Records.Select(StoredQuestionedCase.Of)]);

    public QuestionedCases ToReport() => new(Count, Records.ConvertAll(record => record.ToReport()));
}

internal sealed record StoredQuestionedCase(
    [property: JsonPropertyName("id")] string Id,
    [property: JsonPropertyName("reference")] string? Reference,
    [property: JsonPropertyName("calculation")] string Calculation,
    [property: JsonPropertyName("checks")] List<StoredNewCheck> Checks
)
{
    public static StoredQuestionedCase Of(QuestionedCase record) =>
        new(record.Id.Value, record.Reference, record.Calculation, [.. record.Checks.Select(StoredNewCheck.Of)]);

    public QuestionedCase ToReport() =>
        new(new RecordId(Id), Reference, Calculation, Checks.ConvertAll(check => check.ToReport()));
}

internal sealed record StoredNewCheck(
    [property: JsonPropertyName("code")] string Code,
    [property: JsonPropertyName("message")] string Message,
    [property: JsonPropertyName("paragraph")] string? Paragraph,
    [property: JsonPropertyName("input")] string? Input
)
{
    public static StoredNewCheck Of(Notice check) => new(check.Code, check.Message, check.Paragraph, check.Input);

    public Notice ToReport() => new(Code, Message, Paragraph, Input) { Level = NoticeLevel.Check };
}
