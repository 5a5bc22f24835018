using System.Text.Encodings.Web;
using System.Text.Json.Nodes;
using Json.Schema;
using NSwag.CodeGeneration.CSharp;

namespace Pensions.Rules.Server.Tests;

public class ContractTests
{
    /// <summary>The fixed routes, and one calculation as a sample of the rest.</summary>
    [Fact]
    public async Task The_document_changes_only_on_purpose()
    {
        await using var service = await Running.StartAsync();
        using var client = new Client(service.Url);
        var document = JsonNode.Parse((await client.SendAsync("GET /openapi/v1.json")).Text)!;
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
    public async Task Each_example_and_its_answer_fit_their_schemas_and_a_new_workflow_appears_with_no_restart()
    {
        await using var service = await Running.StartAsync();
        using var client = service.As("payroll", "caller");
        await client.JsonAsync("GET /openapi/v1.json");
        service.Scratch.Release(
            service.Scratch.EditedRules(
                "nhs-scotland/inverse-commutation/2018-10-29",
                (Commutation.Calculation, "new/calculation")
            )
        );
        var document = await client.JsonAsync("GET /openapi/v1.json");

        var operations = document
            .Get("paths")
            .EnumerateObject()
            .Where(path =>
                path.Value.Field("post")?.Text("operationId")!.StartsWith("calculate", StringComparison.Ordinal) == true
            )
            .ToList();
        Assert.Equal(
            (19, true),
            (operations.Count, operations.Exists(path => path.Name == "/v1/calculations/new/calculation"))
        );
        foreach (var path in operations)
        {
            var example = path
                .Value.Get("post.requestBody.content.application/json.examples")
                .EnumerateObject()
                .First()
                .Value.Get("value");
            var described = JsonSchema.FromText(
                (await client.JsonAsync("GET " + path.Name)).Get("schema").GetRawText()
            );
            Assert.True(
                described.Evaluate(example).IsValid && !described.Evaluate(JsonElement.Parse("{}")).IsValid,
                path.Name
            );
            AssertFits(
                await client.JsonAsync("POST " + path.Name, example),
                path.Value.Get("post.responses.200.content.application/json.schema"),
                document
            );
        }
    }

    [Fact]
    public async Task A_client_generated_by_NSwag_works_against_the_real_server()
    {
        await using var service = await Running.StartAsync();
        var document = await NSwag.OpenApiDocument.FromJsonAsync(
            (await new Client(service.Url).SendAsync("GET /openapi/v1.json")).Text
        );
        var settings = new CSharpClientGeneratorSettings
        {
            ClassName = "PensionsClient",
            UseBaseUrl = false,
            CSharpGeneratorSettings =
            {
                Namespace = "Generated",
                JsonLibrary = NJsonSchema.CodeGeneration.CSharp.CSharpJsonLibrary.SystemTextJson,
                JsonLibraryVersion = 10,
            },
        };
        service.Scratch.Write("client/Client.cs", new CSharpClientGenerator(document, settings).GenerateFile());
        var program = """
            using Generated;
            using var http = new HttpClient { BaseAddress = new Uri(args[0]), DefaultRequestHeaders = { Authorization = new("Bearer", args[1]) } };
            var client = new PensionsClient(http);
            var member = new HscNiCompulsoryEarlyRetirementCase { Section = HscNiCompulsoryEarlyRetirementCaseSection._2008, DateOfBirth = new DateTime(1955, 4, 1), RetirementDate = new DateTime(2015, 7, 1), Pension = 2000 };
            var result = await client.CalculateHscNiCompulsoryEarlyRetirementAsync(null, null, "key-1", member);
            decimal cost = result.Outputs.EmployerCost;
            Console.WriteLine(FormattableString.Invariant($"{cost} {result.Outputs.InstalmentDates.Count} {(await client.GetRecordAsync(result.Id)).Outcome} {(await client.ListCalculationsAsync()).Calculations.Count}"));
            member.Pension = -1;
            try { await client.CalculateHscNiCompulsoryEarlyRetirementAsync(null, null, null, member); }
            catch (ApiException<Problem> e) { Console.WriteLine($"{e.StatusCode} {e.Result.Errors.Keys.Single()}"); }
            """;
        Assert.Equal(
            "8720.00 5 calculated 18\n422 pension\n",
            service.Scratch.RunProgram(
                "client",
                program,
                service.Url.ToString(),
                Client.Key(service.Scratch, "payroll", "caller")
            )
        );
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
        if (schema.Text("$ref") is { } name)
            schema = document.Get("components.schemas." + name.Split('/')[^1]);
        if (schema.Field("items") is { } item)
            Assert.All(value.EnumerateArray(), each => AssertFits(each, item, document));
        if (schema.Text("type") is { } type)
            Assert.Equal(
                type == "integer" ? "number" : type,
                value.ValueKind is JsonValueKind.True or JsonValueKind.False
                    ? "boolean"
                    : value.ValueKind.ToString().ToLowerInvariant()
            );
        if (schema.Field("properties") is not { } members)
            return;
        Assert.All(value.EnumerateObject(), field =>
            AssertFits(field.Value, members.GetProperty(field.Name), document)
        );
        Assert.All(schema.Texts("required"), required => value.GetProperty(required));
    }
}
