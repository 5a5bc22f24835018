using Pensions.Rules.Text;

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
        var version = language == (int)LanguageVersion.Two ? LanguageVersion.Two : LanguageVersion.One;
        var inputs = Array.ConvertAll(json.Members("inputs"), InputReader.Read);
        var checks = json.List("checks").Select(ReadCheck).ToArray();
        var sets = Array.ConvertAll(json.Members("factorSets"), new FactorSetReader(version).Read);
        return new WorkflowDefinition
        {
            Name = name,
            Title = workflow.Text("title") is null ? name : title,
            WrittenLanguage = language,
            Language = version,
            IsShared = isShared,
            Inputs = inputs,
            Checks = checks,
            FactorSets = sets,
            EffectiveDateInput = json.Text("effectiveDate"),
            Steps = new StepReader(sets, version).ReadSteps(json),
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
