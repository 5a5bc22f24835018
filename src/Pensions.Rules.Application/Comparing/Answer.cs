using Pensions.Rules.Application.Records;

namespace Pensions.Rules.Application.Comparing;

/// <summary>One output that differs. A side is missing where that answer has no such output.</summary>
internal sealed record OutputChange(
    string Output,
    string Label,
    ResultValue? Old,
    ResultValue? New,
    decimal? Difference,
    bool IsMoney
);

/// <summary>What a case came to, without its working: all that matters when two answers are compared.</summary>
/// <param name="Outcome">As results spell it, or <c>fault</c>.</param>
/// <param name="Outputs">Lists of records are spread out, as in <c>charges.1.charge</c>.</param>
internal sealed record Answer(string Outcome, List<Figure> Outputs, string? Headline)
{
    public static Answer Of(Run run) =>
        Of(run.Outcome, run.Outcome == Rules.Outcome.Calculated ? new Value(run.Outputs) : default, run.Root.Plan);

    /// <summary>A workflow that cannot run on some mixture of releases has, for this purpose, a different answer.</summary>
    public static Answer Of(Func<Run> evaluate)
    {
        try
        {
            return Of(evaluate());
        }
        catch (PensionsException e) when (e.Failure == Failure.Fault)
        {
            return new Answer("fault", [], null);
        }
    }

    /// <summary>What was recorded, whatever a replay would give.</summary>
    public static Answer Of(StoredRecord record, RecordReader reader)
    {
        var answer = record.Answer;
        var plan = reader.CalculationOf(record.Entry).PlanOn(TypedDate.ReadOrNull(answer.Text("effectiveDate"))!.Value);
        return Of(
            record.Body.Outcome,
            answer.Field("outputs") is { } outputs ? ValueFormat.FromJson(outputs, plan.Workflow.OutputType) : default,
            plan
        );
    }

    public bool IsSameAs(Answer other) => Outcome == other.Outcome && !To(other).Any();

    /// <param name="all">Includes the outputs that have not changed.</param>
    public IEnumerable<OutputChange> To(Answer now, bool all = false) =>
        from figure in now.Outputs.UnionBy(Outputs, figure => figure.Name)
        let was = Outputs.Find(other => other.Name == figure.Name)?.Value
        let @is = now.Outputs.Find(other => other.Name == figure.Name)?.Value
        where all || was is null || @is is null || !was.Value.Equals(@is.Value)
        select new OutputChange(
            figure.Name,
            figure.Label,
            was,
            @is,
            was?.Value.IsNumber == true && @is?.Value.IsNumber == true ? @is.Number - was.Number : null,
            figure.Value.Type.Unit == Unit.Money
        );

    private static Answer Of(Outcome outcome, Value outputs, Plan plan) =>
        new(outcome.Name(), [.. Spread("", "", outputs, plan.Workflow.OutputType)], plan.Workflow.Headline?.Name);

    private static IEnumerable<Figure> Spread(string name, string label, Value value, DataType type) =>
        !value.IsPresent ? []
        : type.Kind == Kind.Record
            ? type.Fields.SelectMany(
                (field, i) =>
                    Spread(
                        name == "" ? field.Name : $"{name}.{field.Name}",
                        label == "" ? field.Label : $"{label}: {field.Label}",
                        value.Items[i],
                        field.Type
                    )
            )
        : type.Item is { IsScalar: false } item
            ? value.Items.SelectMany((part, i) => Spread($"{name}.{i + 1}", $"{label} {i + 1}", part, item))
        : [new Figure(name, label, new ResultValue(value, type))];
}
