using System.Text.Json.Serialization;
using Pensions.Rules.Runtime.Inputs;

namespace Pensions.Rules.Files.Cases;

/// <summary>A line of <see cref="ParsedCases"/>. It is stored, so each field is named.</summary>
internal sealed record ParsedRow(
    [property: JsonPropertyName("line")] int Line,
    [property: JsonPropertyName("case")] ParsedRow.Inputs Case,
    [property: JsonPropertyName("check")] ParsedRow.Remark? Check,
    [property: JsonPropertyName("sources")] List<ParsedRow.Source>? Sources,
    [property: JsonPropertyName("problemLines")] IReadOnlyDictionary<string, int>? ProblemLines,
    [property: JsonPropertyName("erasedItems")] int? ErasedItems
)
{
    [JsonPropertyName("kept")]
    public string?[]? Kept { get; init; }

    [JsonPropertyName("scenario")]
    public int Scenario { get; init; }

    public static ParsedRow Of(CaseRow row) =>
        new(
            row.Line,
            Inputs.Of(row.Case),
            row.Check is { } check ? Remark.Of(check) : null,
            row.FurtherLines?.Sources.Select(source => new Source(source.Input, source.Item, source.Line)).ToList(),
            row.FurtherLines?.Problems,
            row.ErasedItems
        )
        {
            Kept = row.Kept,
            Scenario = row.Scenario,
        };

    public CaseRow ToRow() =>
        new(Line, Case.ToCase())
        {
            Check = Check?.ToCheck(),
            FurtherLines = Sources is null ? null : ToFurtherLines(Sources),
            ErasedItems = ErasedItems,
            Kept = Kept,
            Scenario = Scenario,
        };

    private FurtherLines ToFurtherLines(List<Source> sources)
    {
        var lines = new FurtherLines();
        sources.ForEach(source => lines.Add(new FurtherLines.Source(source.Input, source.Item, source.Line)));
        foreach (var (message, line) in ProblemLines ?? new Dictionary<string, int>())
        {
            lines.AddProblem(message, line);
        }

        return lines;
    }

    internal sealed record Inputs(
        [property: JsonPropertyName("reference")] string? Reference,
        [property: JsonPropertyName("mark")] string Mark,
        [property: JsonPropertyName("values")] List<Given> Values,
        [property: JsonPropertyName("problems")] List<Remark>? Problems
    )
    {
        public static Inputs Of(RawCase raw) =>
            new(
                raw.Reference,
                raw.Mark.ToString(),
                raw.Values.ConvertAll(Given.Of),
                raw.Problems?.ConvertAll(Remark.Of)
            );

        public RawCase ToCase()
        {
            var raw = new RawCase { Reference = Reference, Mark = Enum.Parse<DecimalMark>(Mark) };
            raw.Values.AddRange(Values.Select(given => given.ToValue()));
            Problems?.ForEach(problem => raw.Refuse(problem.Code, problem.Message, problem.Input));
            return raw;
        }
    }

    internal sealed record Given(
        [property: JsonPropertyName("name")] string Name,
        [property: JsonPropertyName("text")] string? Text,
        [property: JsonPropertyName("isNumber")] bool IsNumber,
        [property: JsonPropertyName("items")] List<Inputs>? Items
    )
    {
        public static Given Of(NamedValue given) =>
            new(given.Name, given.Value.Text, given.Value.IsNumber, given.Value.Items?.ConvertAll(Inputs.Of));

        public NamedValue ToValue() =>
            new(Name, new RawValue(Text, IsNumber, Items?.ConvertAll(item => item.ToCase())));
    }

    internal sealed record Remark(
        [property: JsonPropertyName("code")] string Code,
        [property: JsonPropertyName("message")] string Message,
        [property: JsonPropertyName("input")] string? Input
    )
    {
        public static Remark Of(Notice notice) => new(notice.Code, notice.Message, notice.Input);

        public Notice ToCheck() => new(Code, Message, Paragraph: null, Input) { Level = NoticeLevel.Check };
    }

    internal sealed record Source(
        [property: JsonPropertyName("input")] string Input,
        [property: JsonPropertyName("item")] int? Item,
        [property: JsonPropertyName("line")] int Line
    );
}
