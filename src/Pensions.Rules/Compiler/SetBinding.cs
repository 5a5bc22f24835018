using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Factors;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler;

/// <summary>One entry of a workflow's <c>factorSets</c>.</summary>
/// <param name="Constants">The constants that are not plain numbers.</param>
internal sealed record SetBinding(
    string Name,
    int? AsAtSlot,
    Dictionary<string, DataType> Constants,
    Dictionary<string, KeyKind> OptionalTables
)
{
    public static SetBinding Read(JsonProperty member, Fields workflow, Scope inputs)
    {
        if (inputs.Find(member.Name) is not null)
            workflow.Error("duplicate-name", $"'{member.Name}' names both an input and a factor set.");
        if (member.Value.ValueKind == JsonValueKind.String)
            return new SetBinding(member.Value.GetString()!, null, [], []);

        var json = workflow.Inner(member.Value, $"factor set {Show.Quoted(member.Name)}");
        var binding = new SetBinding(
            json.Required("set"),
            json.Text("asAt") is { } date ? DateInput(date, "asAt", json, inputs) : null,
            [],
            []
        );
        foreach (
            var (field, type) in new[]
            {
                ("dates", DataType.Date),
                ("amounts", DataType.Money),
                ("rates", DataType.Percent),
            }
        )
        {
            foreach (var name in json.Texts(field))
                binding.Constants[name] = type;
        }

        foreach (var table in json.Members("optionalTables"))
        {
            var shape = json.Inner(table.Value);
            shape.Required("key");
            binding.OptionalTables[table.Name] = (KeyKind)(shape.Word("key", FactorTable.KeyKinds) ?? 0);
            shape.RefuseOthers();
        }

        json.RefuseOthers();
        return binding;
    }

    /// <summary>The slot of a date input that every case has.</summary>
    public static int? DateInput(string name, string field, Fields json, Scope inputs)
    {
        var input = inputs.Find(name);
        if (input is null)
            json.Error(
                "unknown-name",
                $"'{field}': {Show.Quoted(name)} is not an input.{Spelling.DidYouMean(name, inputs.All.Select(v => v.Name))}"
            );
        else if (input is { Type.Kind: not Kind.Date } or { Optional: true })
            json.Error("type-error", $"'{field}' must name a date input that is not optional.");
        input?.Used = true;
        return input?.Slot;
    }

    public DataType TypeOf(string constant) => Constants.GetValueOrDefault(constant, DataType.Number);
}
