using Pensions.Rules.Factors;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Definitions;

/// <summary>
/// Reads a workflow's JSON into its definition. It judges the form of each field, and never its meaning.
/// </summary>
internal static class WorkflowReader
{
    public static WorkflowDefinition Read(JsonElement workflow)
    {
        var json = Fields.Apart(workflow, place: null);
        json.Allow("$schema");
        json.Allow("effectiveFrom");
        var isShared = json.Flag("shared");
        var title = json.Required("title");
        var name = json.Required("name");
        var language = json.Number("language");
        var inputs = Array.ConvertAll(json.Members("inputs"), InputReader.Read);
        var checks = json.List("checks").Select(ReadCheck).ToArray();
        var sets = Array.ConvertAll(json.Members("factorSets"), ReadFactorSet);
        return new WorkflowDefinition
        {
            Name = name,
            Title = workflow.Text("title") is null ? name : title,
            Language = language,
            IsShared = isShared,
            Inputs = inputs,
            Checks = checks,
            FactorSets = sets,
            EffectiveDateInput = json.Text("effectiveDate"),
            Steps = new StepReader(sets).ReadSteps(json),
            Outputs = Array.ConvertAll(json.List("outputs"), ReadOutput),
            Headline = json.Text("headline"),
            Guidance = json.Text("guidance"),
            Description = json.Text("description"),
            Paragraph = json.Text("paragraph"),
            Written = WrittenPart.Of(json),
        };
    }

    private static CheckDefinition ReadCheck(JsonElement check, int index)
    {
        var json = Fields.Apart(check, $"check {index + 1}");
        return new CheckDefinition(
            json.Required("invalid"),
            json.Required("input"),
            json.Required("message"),
            json.Text("paragraph"),
            json.Text("each"),
            WrittenPart.Of(json)
        );
    }

    private static FactorSetDefinition ReadFactorSet(JsonProperty member)
    {
        if (member.Value.ValueKind == JsonValueKind.String)
        {
            return new FactorSetDefinition(member.Name, member.Value.GetString()!);
        }

        var json = Fields.Apart(member.Value, $"factor set {Show.Quoted(member.Name)}");
        return new FactorSetDefinition(member.Name, json.Required("set"))
        {
            AsAt = json.Text("asAt"),
            ConstantTypes = ReadConstantTypes(json),
            OptionalTables = [.. json.Members("optionalTables").Select(table => ReadOptionalTable(table, json))],
            Written = WrittenPart.Of(json),
        };
    }

    private static Dictionary<string, DataType> ReadConstantTypes(Fields set)
    {
        var types = new Dictionary<string, DataType>();
        Add("dates", DataType.Date);
        Add("amounts", DataType.Money);
        Add("rates", DataType.Percent);
        return types;

        void Add(string field, DataType type)
        {
            foreach (var constant in set.Texts(field))
            {
                types[constant] = type;
            }
        }
    }

    private static OptionalTable ReadOptionalTable(JsonProperty table, Fields set)
    {
        var json = set.Inner(table.Value);
        json.Required("key");
        var key = (KeyKind?)json.Word("key", FactorTable.KeyKinds) ?? KeyKind.Whole;
        json.RefuseOthers();
        return new OptionalTable(table.Name, key);
    }

    private static OutputDefinition ReadOutput(JsonElement output)
    {
        if (output.ValueKind == JsonValueKind.String)
        {
            return new OutputDefinition(output.GetString()!, From: output.GetString()!);
        }

        var json = Fields.Apart(output, "outputs");
        var name = json.Required("name");
        return new OutputDefinition(name, json.Text("from") ?? name)
        {
            Label = json.Text("label"),
            Optional = json.Flag("optional"),
            Written = WrittenPart.Of(json),
        };
    }
}
