using System.Text.Json.Serialization;

namespace Pensions.Rules.Application;

/// <summary>One line of a calculation's working.</summary>
[JsonConverter(typeof(LineConverter))]
public sealed class WorkingLine
{
    /// <summary>Makes a line, as a test's fake service does.</summary>
    public WorkingLine(string step, string label, ResultValue value)
        : this(new LineText(step, LineKind.Value, label, null, null), value) { }

    internal WorkingLine(LineText text, ResultValue value)
    {
        Text = text;
        Value = value;
    }

    /// <summary>The step's name in its workflow.</summary>
    public string Step => Text.Step;

    /// <summary>What the line shows.</summary>
    public LineKind Kind => Text.Kind;

    /// <summary>The step in words.</summary>
    public string Label => Text.Label;

    /// <summary>The expression that gave the value, if one did.</summary>
    public string? Formula => Text.Formula;

    /// <summary>What the step came to.</summary>
    public ResultValue Value { get; }

    /// <summary>The paragraph of the guidance that the step follows.</summary>
    public string? Paragraph => Text.Paragraph;

    /// <summary>For a factor or a constant, the set that it came from.</summary>
    public string? Set => From?.Set;

    /// <summary>For a constant, its name in its set.</summary>
    public string? Constant => From?.Constant?.Name;

    /// <summary>For a factor, the table that it came from.</summary>
    public string? Table { get; init; }

    /// <summary>For a factor, its row's key.</summary>
    public string? Row { get; init; }

    /// <summary>For a factor, its column, or its month.</summary>
    public string? Column { get; init; }

    /// <summary>For a factor or a constant, the release that supplied it.</summary>
    public ReleaseId? Release => From?.Release is { } release ? ReleaseId.Of(release) : null;

    /// <summary>How far the line is indented, by calls and by turns.</summary>
    public int Depth { get; init; }

    /// <summary>Whether it is a call or a turn, which heads the lines indented below it.</summary>
    public bool IsHeading => Kind is LineKind.Call or LineKind.Turn;

    /// <summary>For a factor, its cell in words, such as "T1, age 51, month 1".</summary>
    public string? Cell
    {
        get
        {
            if (From?.Table is not { } table)
            {
                return null;
            }

            var row = $"{Table}, {table.KeyName.ToLowerInvariant()} {Row}";
            if (table.Key == KeyKind.YearsAndMonths)
            {
                return $"{row}, month {Column}";
            }

            return table.Columns.Length > 1 ? $"{row}, column {Column}" : row;
        }
    }

    internal LineText Text { get; }

    internal Provision? From { get; private init; }

    internal static DataType TypeOf(in TraceEntry entry) =>
        entry.Subject switch
        {
            FactorUse constant => constant.Type,
            CallStep or MessageStep => DataType.Text,
            EachStep when entry.Branch == EachStep.Turn => DataType.Text,
            _ => ((Step)entry.Subject).Type,
        };

    internal static WorkingLine Of(TraceEntry entry)
    {
        var table = entry.From?.Table;
        return new WorkingLine(LineText.Of(entry), new ResultValue(entry.Value, TypeOf(entry)))
        {
            Depth = entry.Depth,
            From = entry.From,
            Table = table?.Name,
            Row = table?.Rows[entry.Row].Key,
            Column = table?.Columns[entry.Column],
        };
    }

    private sealed class LineConverter : WriteOnlyConverter<WorkingLine>
    {
        public override void Write(Utf8JsonWriter writer, WorkingLine value, JsonSerializerOptions options) =>
            ResultJson.WriteLine(writer, value);
    }
}
