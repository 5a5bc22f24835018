using System.Text.Json.Nodes;

namespace Pensions.Rules.Tests.Bundled;

/// <summary>A case and its answer, for a property to be tried on.</summary>
internal sealed record WorkedCase(Calculation Calculation, JsonObject Json)
{
    public Run Run { get; } = Calculation.Evaluate(RawCase.Parse(Json.ToJsonString(), ""));

    public bool HasFigure => Run.Outcome == Outcome.Calculated;

    public JsonElement Outputs => ValueFormat.ToJson(new Value(Run.Outputs), Run.Root.Plan.Workflow.OutputType);

    public decimal this[string output] => Outputs.Number(output);

    public decimal In(string input) => (decimal?)Json[input] ?? 0;

    public WorkedCase With(string input, JsonNode value)
    {
        var changed = Json.DeepClone().AsObject();
        changed[input] = value;
        return new WorkedCase(Calculation, changed);
    }

    /// <summary>More of the input never gives less of the output.</summary>
    public bool NeverFalls(string input, string output)
    {
        var other = With(input, In(input) + 123.45m);
        return other.Run.Outcome == Outcome.Refer || other[output] >= this[output];
    }
}
