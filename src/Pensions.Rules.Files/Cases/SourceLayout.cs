using System.Text.Json.Serialization;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Files.Cases;

/// <summary>How a file of cases is set out. A job stores it with its failed rows, so each field is named.</summary>
/// <param name="HasDecimalPoints">False if its numbers could be misread once they were in another kind of file.</param>
internal sealed record SourceLayout(
    [property: JsonPropertyName("format"), JsonConverter(typeof(JsonStringEnumConverter<FileFormat>))]
        FileFormat Format,
    [property: JsonPropertyName("delimiter")] char Delimiter,
    [property: JsonPropertyName("hasDecimalPoints")] bool HasDecimalPoints,
    [property: JsonPropertyName("headings")] string[] Headings
)
{
    public static SourceLayout OfJsonLines { get; } = new(FileFormat.JsonLines, ',', HasDecimalPoints: true, []);

    public static SourceLayout Of(CaseSheet sheet, CaseSurvey survey) =>
        new(
            sheet.IsCsv ? FileFormat.Csv : FileFormat.Excel,
            sheet.Delimiter,
            survey.Mark == DecimalMark.Point,
            Array.ConvertAll(sheet.Heading.Cells, cell => KeptColumns.Tidied(cell.Text) ?? "")
        );
}
