using Pensions.Rules.Evaluation;
using Pensions.Rules.Expressions;
using Pensions.Rules.Factors;
using Pensions.Rules.Text;
using Pensions.Rules.Values;
using Pensions.Rules.Workflows;

namespace Pensions.Rules.Steps;

/// <summary>One table that a look-up may read. The first whose condition holds is taken.</summary>
internal sealed record TableChoice(string? When, Code<bool>? Condition, FactorUse Use, string? Paragraph);

/// <summary>Reads one cell. A key outside the table, or a blank cell, is a referral: nothing is ever extrapolated.</summary>
internal sealed class LookupStep(StepHead head, TableChoice[] choices, string keys, Code<Value> row, Code<Value>? month, Template? ifMissing) : Step(head)
{
    public TableChoice[] Choices => choices;

    public override int Branches => choices.Length;

    public static (Step? Step, DataType? Type) Read(StepSite site)
    {
        var (json, scope) = (site.Json, site.Scope);
        var (rowText, monthText) = (json.Required("row"), json.Text("month"));
        var (row, month) = (scope.Read(rowText == "" ? null : rowText, json, null, site.IfTrue), scope.Read(monthText, json, Kind.Number, site.IfTrue));
        if (row?.Type.Kind is not (null or Kind.Number or Kind.Date)) json.Error("type-error", $"'row' must be a number or a date, not {row.Type}.");
        var cell = json.Text("as") == "date" ? DataType.Date : DataType.Number;
        var shape = new TableShape(row?.Type.Kind == Kind.Date, monthText is not null, json.Flag("optional"));

        TableChoice? Choice(Fields from, string? when)
        {
            var use = site.Compiler.Table(from.Required("table"), from, from.Text("column") ?? json.Text("column"), shape, cell);
            var condition = scope.Read(when, from, Kind.YesNo, site.IfTrue)?.ToCondition();
            var choice = use is null ? null : new TableChoice(when, condition, use, from.Text("paragraph") ?? site.Head.Paragraph);
            if (from != json) from.RefuseOthers();
            return choice;
        }

        var choices = json.Any("table")?.ValueKind == JsonValueKind.Array
            ? json.List("table").Select(item => json.Inner(item)).Select(item => Choice(item, item.Text("when"))).ToList()
            : [Choice(json, null)];
        if (choices.Count == 0 || choices.SkipLast(1).Any(choice => choice is { When: null })) json.Error("wrong-form", "Give at least one table, and a 'when' for each but the last.");

        var ifMissing = json.Text("ifMissing") is { } message ? new Template(message, scope, json, site.IfTrue) : null;
        var (type, otherwise) = site.WithOtherwise(cell);
        site.MayBeAbsent = shape.MayBeBlank;
        return row is null || type is null ? (null, type)
            : (new LookupStep(site.Head, [.. choices.OfType<TableChoice>()], rowText + (monthText is null ? "" : ", " + monthText), row.ToValue(), month?.ToValue(), ifMissing) { Type = type, Otherwise = otherwise }, type);
    }

    public override string Formula(int branch = 0) =>
        $"{choices[branch].Use.Item} at {keys}{(choices[branch].Use.Column is { } column ? $", column {column}" : "")}";

    public override string? ParagraphOf(int branch) => branch < 0 ? Head.Paragraph : choices[branch].Paragraph;

    protected override bool Run(Frame frame)
    {
        var branch = 0;
        while (choices[branch].Condition?.Run(frame) == false)
        {
            if (++branch == choices.Length) throw new InvalidOperationException("None of its tables applies to this case.");
        }

        var (run, use, paragraph) = (frame.Run, choices[branch].Use, choices[branch].Paragraph ?? frame.Plan.Workflow.Paragraph);
        run.Reached?.Add((this, branch));
        var provision = frame.Resolve(use);
        if (provision.Table is not { } table) return run.Stop(Outcome.NoFactors, EngineNotices.NotInForce(use, frame.DateOf(use), paragraph, ifMissing?.Fill(frame)));
        if (use.Mismatch(table) is { } mismatch) throw new InvalidOperationException(mismatch);

        var (key, months) = (row.Run(frame), month is null ? (int?)null : Functions.Whole(month.Run(frame).Number));
        var (r, c) = (key.IsDate ? table.RowOf(key.Date) : table.RowOf(Functions.Whole(key.Number)), months ?? table.ColumnOf(use.Column));
        var inside = r >= 0 && (uint)c < (uint)table.Columns.Length;
        var value = frame.Slots[Slot] = inside ? table.Rows[r].Cells[c] : default;
        if (!value.IsPresent) return (inside && use.Shape!.MayBeBlank) || run.Stop(Outcome.Refer, EngineNotices.OutsideTable(use, Describe(table, key, months, use), paragraph));
        if (value.IsDate != (Type.Kind == Kind.Date)) throw new InvalidOperationException($"The cell of {use.Item} is not a {use.Type}.");

        if (table.Labels.ReviewAfter <= run.EffectiveDate) run.NoteReview(use.Set, table.Labels.ReviewAfter.Value);
        run.Trace.Add(new TraceEntry(this, value, frame.Depth, branch, provision, r, c));
        return true;
    }

    private static string Describe(FactorTable table, Value key, int? months, FactorUse use) =>
        key.IsDate ? Show.Date(key.Date)
        : months is { } m ? $"{Show.Number(key.Number)} years and {Show.Count(m, "month")}"
        : $"{table.KeyName.ToLowerInvariant()} {Show.Number(key.Number)}{(use.Column is null ? "" : $" in its column '{use.Column}'")}";
}
