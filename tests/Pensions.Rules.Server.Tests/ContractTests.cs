using System.Text.Encodings.Web;
using System.Text.Json.Nodes;
using Json.Schema;

namespace Pensions.Rules.Server.Tests;

public class ContractTests
{
    private const string GetDocument = "GET /openapi/v1.json";

    /// <summary>The fixed routes, and one calculation as a sample of the rest.</summary>
    [Fact]
    public async Task The_document_changes_only_on_purpose()
    {
        await using var service = await Running.StartAsync();
        using var client = new Client(service.Url);
        var served = await client.ExpectAsync(200, GetDocument);
        var document = JsonNode.Parse(served.Text)!;
        RemoveOtherCalculations(document["paths"]!.AsObject());
        RemoveOtherCalculations(document["components"]!["schemas"]!.AsObject());

        var readable = new JsonSerializerOptions
        {
            WriteIndented = true,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        await Verify(document.ToJsonString(readable));
    }

    [Fact]
    public async Task A_new_workflow_appears_with_no_restart()
    {
        await using var service = await Running.StartAsync();
        using var client = new Client(service.Url);
        var before = CalculationPathsIn(await client.JsonAsync(GetDocument));

        service.Scratch.Release(
            service.Scratch.EditedRules(Commutation.Rules, (Commutation.Calculation, "new/calculation"))
        );
        var after = CalculationPathsIn(await client.JsonAsync(GetDocument));

        Assert.Equal(["/v1/calculations/new/calculation"], after.Except(before));
    }

    [Fact]
    public async Task Each_example_and_its_answer_fit_their_schemas()
    {
        await using var service = await Running.StartAsync();
        using var client = service.As("payroll", "caller");
        var document = await client.JsonAsync(GetDocument);
        var paths = CalculationPathsIn(document);

        Assert.Equal(25, paths.Count);
        foreach (var path in paths)
        {
            var operation = document.Get($"paths.{path}.post");
            var examples = operation.Get("requestBody.content.application/json.examples");
            var example = examples.EnumerateObject().First().Value.Get("value");
            var description = await client.JsonAsync("GET " + path);
            var caseSchema = JsonSchema.FromText(description.Get("schema").GetRawText());
            var result = await client.JsonAsync("POST " + path, example);

            Assert.True(caseSchema.Evaluate(example).IsValid, $"{path} refuses its own example");
            Assert.False(caseSchema.Evaluate(JsonElement.Parse("{}")).IsValid, $"{path} takes an empty case");
            AssertFits(result, operation.Get("responses.200.content.application/json.schema"), document);
        }
    }

    private static List<string> CalculationPathsIn(JsonElement document) =>
        [.. document.Get("paths").EnumerateObject().Where(IsCalculation).Select(path => path.Name)];

    private static bool IsCalculation(JsonProperty path)
    {
        var operationId = path.Value.Field("post")?.Text("operationId") ?? "";
        return operationId.StartsWith("calculate", StringComparison.Ordinal);
    }

    private static void RemoveOtherCalculations(JsonObject parts)
    {
        foreach (var name in parts.Select(part => part.Key).ToList())
        {
            var isCalculation =
                name.Contains("nhs", StringComparison.OrdinalIgnoreCase)
                || name.Contains("hsc", StringComparison.OrdinalIgnoreCase);
            var isSample = name.Contains("inverse", StringComparison.OrdinalIgnoreCase);
            if (isCalculation && !isSample)
            {
                parts.Remove(name);
            }
        }
    }

    /// <summary>Stricter than validation: a field that the document leaves out fails too.</summary>
    private static void AssertFits(JsonElement value, JsonElement schema, JsonElement document)
    {
        if (schema.Text("$ref") is { } reference)
        {
            AssertFits(value, document.Get("components.schemas." + reference.Split('/')[^1]), document);
            return;
        }

        if (schema.Text("type") is { } type)
        {
            Assert.Equal(type == "integer" ? "number" : type, TypeOf(value));
        }

        if (schema.Field("items") is { } item)
        {
            Assert.All(value.EnumerateArray(), each => AssertFits(each, item, document));
        }

        if (schema.Field("properties") is { } fields)
        {
            Assert.All(value.EnumerateObject(), field =>
                AssertFits(field.Value, fields.GetProperty(field.Name), document)
            );
            Assert.All(schema.Texts("required"), required => value.GetProperty(required));
        }
    }

    private static string TypeOf(JsonElement value) =>
        value.ValueKind is JsonValueKind.True or JsonValueKind.False ? "boolean" : value.ValueKind.Name();
}
