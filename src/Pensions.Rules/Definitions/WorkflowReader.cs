using Pensions.Rules.Text;

namespace Pensions.Rules.Definitions;

/// <summary>
/// Reads a workflow's JSON into its definition. It judges the form of each field, and never its meaning.
/// </summary>
internal static class WorkflowReader
{
    public static WorkflowDefinition Read(JsonElement workflow)
    {
        var version = VersionOf(workflow);
        var json = Fields.Apart(version == LanguageVersion.One ? workflow : WrappedTexts.Join(workflow), place: null);
        json.Allow("$schema");
        json.Allow("effectiveFrom");
        var isShared = json.Flag("shared");
        var title = json.Required("title");
        var name = json.Required("name");
        var language = json.Number("language");

        var inputs = Array.ConvertAll(json.Members("inputs"), input => InputReader.Read(input, version));
        var checks = json.List("checks").Index().ToLookup(entry => NamesLender(entry.Item, version));
        var sets = Array.ConvertAll(json.Members("factorSets"), new FactorSetReader(version).Read);
        return new WorkflowDefinition
        {
            Name = name,
            Title = workflow.Text("title") is null ? name : title,
            WrittenLanguage = language,
            Language = version,
            IsShared = isShared,
            Inputs = inputs,
            Checks = [.. checks[false].Select(entry => ReadCheck(entry.Item, $"check {entry.Index + 1}"))],
            ChecksFrom = [.. checks[true].Select(entry => entry.Item.GetString()!).Distinct()],
            FactorSets = sets,
            EffectiveDateInput = json.Text("effectiveDate"),
            Steps = new StepReader(sets, version).ReadSteps(json),
            Outputs = Array.ConvertAll(json.List("outputs"), output => ReadOutput(output, version)),
            Headline = json.Text("headline"),
            Guidance = json.Text("guidance"),
            Description = json.Text("description"),
            Country = ReadCountry(json, version),
            Paragraph = json.Text("paragraph"),
            Written = WrittenPart.Of(json),
        };
    }

    /// <summary>Reads another workflow's check again, so that its mistakes here say where it came from.</summary>
    public static CheckDefinition ReadBorrowed(CheckDefinition check, int index, string lender) =>
        ReadCheck(check.Written.Json, $"check {index + 1} of {lender}") with
        {
            From = lender,
        };

    private static LanguageVersion VersionOf(JsonElement workflow) =>
        Fields.Apart(workflow, place: null).Number("language") == (int)LanguageVersion.Two
            ? LanguageVersion.Two
            : LanguageVersion.One;

    /// <summary>A blank would be a heading with no words, so it counts as none.</summary>
    private static string? ReadCountry(Fields json, LanguageVersion language)
    {
        var country = json.AddedInLanguageTwo("country", language)?.Text("country");
        return string.IsNullOrWhiteSpace(country) ? null : country.Trim();
    }

    private static bool NamesLender(JsonElement check, LanguageVersion language) =>
        language > LanguageVersion.One && check.ValueKind == JsonValueKind.String;

    private static CheckDefinition ReadCheck(JsonElement check, string place)
    {
        var json = Fields.Apart(check, place);
        return new CheckDefinition(
            json.Required("invalid"),
            json.Required("input"),
            json.Required("message"),
            json.Text("paragraph"),
            json.Text("each"),
            WrittenPart.Of(json)
        );
    }

    private static OutputDefinition ReadOutput(JsonElement output, LanguageVersion language)
    {
        if (output.ValueKind == JsonValueKind.String)
        {
            // A field of a call's record gives its own name: 'test.passed' is the output 'passed'.
            var from = output.GetString()!;
            return new OutputDefinition(language == LanguageVersion.One ? from : from.Split('.')[^1], from);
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
