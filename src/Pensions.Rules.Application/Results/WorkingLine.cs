using Pensions.Rules.Application.Results;
using Pensions.Rules.Factors;
using Pensions.Rules.Runtime.Steps;

namespace Pensions.Rules.Application;

/// <summary>One line of a calculation's working.</summary>
public sealed class WorkingLine
{
    internal WorkingLine(LineText text, ResultValue value) => (Text, Value) = (text, value);

    public string Step => Text.Step;

    public string Label => Text.Label;

    public ResultValue Value { get; }

    public string? Paragraph => Text.Paragraph;

    /// <summary>For a factor, the table that it came from.</summary>
    public string? Table { get; internal init; }

    public string? Row { get; internal init; }

    public string? Column { get; internal init; }

    internal LineText Text { get; }

    internal string Kind => Text.Kind;

    internal string? Formula => Text.Formula;

    internal int Depth { get; private init; }

    /// <summary>Where a factor or a constant came from.</summary>
    internal Provision? From { get; private init; }

    /// <summary>A call or a turn, which heads the lines indented below it.</summary>
    internal bool IsHeading => Kind is "call" or "turn";

    /// <summary>The cell in words, such as "CER4, age 51, month 1".</summary>
    internal string? Cell =>
        From?.Table is not { } table
            ? null
            : $"{Table}, {table.KeyName.ToLowerInvariant()} {Row}{(table.Key == KeyKind.YearsAndMonths ? $", month {Column}" : table.Columns.Length > 1 ? $", column {Column}" : "")}";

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
}
