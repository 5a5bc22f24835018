using Pensions.Rules.Factors;
using Pensions.Rules.Steps;
using Pensions.Rules.Workflows;

namespace Pensions.Rules.Application;

/// <summary>One line of a calculation's working.</summary>
public sealed class WorkingLine
{
    internal WorkingLine(string step, string label, ResultValue value) => (Step, Label, Value) = (step, label, value);

    public string Step { get; }

    public string Label { get; }

    public ResultValue Value { get; }

    public string? Paragraph { get; private init; }

    /// <summary>For a factor, the table that it came from.</summary>
    public string? Table { get; internal init; }

    public string? Row { get; internal init; }

    public string? Column { get; internal init; }

    /// <summary>One of <c>value</c>, <c>factor</c>, <c>constant</c>, <c>call</c>, <c>turn</c> and <c>stop</c>.</summary>
    internal string Kind { get; private init; } = "value";

    internal int Depth { get; private init; }

    internal string? Formula { get; private init; }

    /// <summary>Where a factor or a constant came from.</summary>
    internal Provision? From { get; private init; }

    /// <summary>A call or a turn, which heads the lines indented below it.</summary>
    internal bool IsHeading => Kind is "call" or "turn";

    /// <summary>The cell in words, such as "CER4, age 51, month 1".</summary>
    internal string? Cell => From?.Table is not { } table ? null
        : $"{Table}, {table.KeyName.ToLowerInvariant()} {Row}{(table.Key == KeyKind.YearsAndMonths ? $", month {Column}" : table.Columns.Length > 1 ? $", column {Column}" : "")}";

    internal static DataType TypeOf(in TraceEntry entry) => entry.Subject switch
    {
        FactorUse constant => constant.Type,
        CallStep or MessageStep => DataType.Text,
        EachStep when entry.Branch == EachStep.Turn => DataType.Text,
        _ => ((Step)entry.Subject).Type,
    };

    internal static WorkingLine Of(TraceEntry entry)
    {
        var value = new ResultValue(entry.Value, TypeOf(entry));
        if (entry.Subject is not Step step)
        {
            var constant = entry.From!.Constant!;
            return new WorkingLine(((FactorUse)entry.Subject).Name, constant.Label ?? constant.Name, value) { Kind = "constant", Depth = entry.Depth, Paragraph = constant.Paragraph, From = entry.From };
        }

        var (table, isTurn) = (entry.From?.Table, step is EachStep && entry.Branch == EachStep.Turn);
        return new WorkingLine(step.Head.Name, step.Head.Label, value)
        {
            Kind = table is not null ? "factor" : isTurn ? "turn" : step switch { CallStep => "call", MessageStep => "stop", _ => "value" },
            Depth = entry.Depth,
            Paragraph = step.ParagraphOf(entry.Branch),
            Formula = entry.Branch == Fallback.Branch ? step.Otherwise!.Text : step is ComputeStep ? step.Formula() : null,
            From = entry.From,
            Table = table?.Name,
            Row = table?.Rows[entry.Row].Key,
            Column = table?.Columns[entry.Column],
        };
    }
}
