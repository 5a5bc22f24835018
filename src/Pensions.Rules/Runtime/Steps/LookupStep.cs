using System.Linq.Expressions;
using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Factors;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime.Steps;

/// <summary>One table that a look-up may read. The first whose condition holds is taken.</summary>
internal sealed record TableChoice(string? When, Term? Condition, FactorUse Use, string? Paragraph);

/// <summary>Reads one cell. A key outside the table, or a blank cell, is a referral: nothing is ever extrapolated.</summary>
internal sealed class LookupStep(
    StepHead head,
    TableChoice[] choices,
    string keys,
    Term row,
    Term? month,
    Template? ifMissing
) : Step(head)
{
    private const int MostChoices = 50;

    /// <summary>For each choice, the table last found to have the right shape, and where its column is.</summary>
    private readonly Fitted?[] fitted = new Fitted?[choices.Length];

    public TableChoice[] Choices => choices;

    public override int Branches => choices.Length;

    public static (Step? Step, DataType? Type) Read(StepSite site)
    {
        var (json, scope) = (site.Json, site.Scope);
        var (rowText, monthText) = (json.Required("row"), json.Text("month"));
        var (row, month) = (
            scope.Read(rowText == "" ? null : rowText, json, null, site.IfTrue),
            scope.Read(monthText, json, Kind.Number, site.IfTrue)
        );
        if (row?.Type.Kind is not (null or Kind.Number or Kind.Date))
            json.Error("type-error", $"'row' must be a number or a date, not {row.Type}.");
        var cell = json.Text("as") == "date" ? DataType.Date : DataType.Number;
        var shape = new TableShape(row?.Type.Kind == Kind.Date, monthText is not null, json.Flag("optional"));

        TableChoice? Choice(Fields from, string? when)
        {
            var use = site.Compiler.Table(
                from.Required("table"),
                from,
                from.Text("column") ?? json.Text("column"),
                shape,
                cell
            );
            var condition = scope.Read(when, from, Kind.YesNo, site.IfTrue);
            var choice = use is null
                ? null
                : new TableChoice(when, condition, use, from.Text("paragraph") ?? site.Head.Paragraph);
            if (from != json)
                from.RefuseOthers();
            return choice;
        }

        var choices =
            json.Any("table")?.ValueKind == JsonValueKind.Array
                ? json.List("table")
                    .Select(item => json.Inner(item))
                    .Select(item => Choice(item, item.Text("when")))
                    .ToList()
                : [Choice(json, null)];
        if (choices.Count is 0 or > MostChoices || choices.SkipLast(1).Any(choice => choice is { When: null }))
            json.Error("wrong-form", $"Give from 1 to {MostChoices} tables, and a 'when' for each but the last.");

        var ifMissing = json.Text("ifMissing") is { } message ? new Template(message, scope, json, site.IfTrue) : null;
        var (type, otherwise) = site.WithOtherwise(cell);
        site.MayBeAbsent = shape.MayBeBlank;
        return row is null || type is null
            ? (null, type)
            : (
                new LookupStep(
                    site.Head,
                    [.. choices.OfType<TableChoice>()],
                    rowText + (monthText is null ? "" : ", " + monthText),
                    row,
                    month,
                    ifMissing
                )
                {
                    Type = type,
                    Otherwise = otherwise,
                },
                type
            );
    }

    public override string Formula(int branch = 0) =>
        $"{choices[branch].Use.Item} at {keys}{(choices[branch].Use.Column is { } column ? $", column {column}" : "")}";

    public override string? ParagraphOf(int branch) => branch < 0 ? Head.Paragraph : choices[branch].Paragraph;

    protected override Expression Work() =>
        Call(
            nameof(Run),
            choices
                .Index()
                .Reverse()
                .Aggregate((Expression)Expression.Constant(-1), (rest, choice) =>
                    choice.Item.Condition is { } when
                        ? Expression.Condition(when.Unboxed, Expression.Constant(choice.Index), rest)
                        : Expression.Constant(choice.Index)
                ),
            row.Type.Kind == Kind.Date
                ? Expression.Property(
                    Expression.Call(row.Unboxed, nameof(LocalDate.ToDateOnly), null),
                    nameof(DateOnly.DayNumber)
                )
                : Whole(row),
            month is null ? Expression.Constant(0) : Whole(month)
        );

    private static MethodCallExpression Whole(Term number) =>
        Expression.Call(new Func<Exact, int>(Functions.Whole).Method, number.Unboxed);

    /// <param name="key">A whole number, or a date's day number.</param>
    private bool Run(Frame frame, int branch, int key, int months)
    {
        if (branch < 0)
            throw new InvalidOperationException("None of its tables applies to this case.");
        var (run, use) = (frame.Run, choices[branch].Use);
        run.Reached?.Add((this, branch));
        var reading = frame.Read(use, this);
        var provision = reading.From;
        if (provision.Table is not { } table)
            return run.Missed(provision)
                .Stop(
                    Outcome.NoFactors,
                    EngineNotices.NotInForce(
                        use,
                        provision.AsAt ?? run.EffectiveDate,
                        ParagraphIn(frame, branch),
                        ifMissing?.Fill(frame)
                    )
                );
        if (fitted[branch] is not { } fit || !ReferenceEquals(fit.Table, table))
            fitted[branch] = fit = use.Mismatch(table) is { } mismatch
                ? throw new InvalidOperationException(mismatch)
                : new Fitted(table, table.ColumnOf(use.Column));

        var (r, c) = (table.RowOf(key), month is null ? fit.Column : months);
        var inside = r >= 0 && (uint)c < (uint)table.Columns.Length;
        var value = frame.Slots[Slot] = inside ? table.Rows[r].Cells[c] : default;
        if (!value.IsPresent)
        {
            run.Missed(provision);
            return (inside && use.Shape!.MayBeBlank)
                || run.Stop(
                    Outcome.Refer,
                    EngineNotices.OutsideTable(use, Describe(table, key, months, use), ParagraphIn(frame, branch))
                );
        }

        if (value.IsDate != (Type.Kind == Kind.Date))
            throw new InvalidOperationException($"The cell of {use.Item} is not a {use.Type}.");
        if (table.Labels.ReviewAfter <= run.EffectiveDate)
            run.NoteReview(use.Set, table.Labels.ReviewAfter.Value);
        run.Trace.Add(new TraceEntry(reading, value, frame.Depth, branch, (r * table.Columns.Length) + c));
        return true;
    }

    private string? ParagraphIn(Frame frame, int branch) => choices[branch].Paragraph ?? frame.Plan.Workflow.Paragraph;

    private static string Describe(FactorTable table, int key, int months, FactorUse use) =>
        use.Shape!.ByDate ? Show.Date(LocalDate.FromDateOnly(DateOnly.FromDayNumber(key)))
        : use.Shape.ByMonth ? $"{key.Digits()} years and {Show.Count(months, "month")}"
        : $"{table.KeyName.ToLowerInvariant()} {key.Digits()}{(use.Column is null ? "" : $" in its column '{use.Column}'")}";

    private sealed record Fitted(FactorTable Table, int Column);
}
