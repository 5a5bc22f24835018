using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using Pensions.Rules.Application.Calculating;
using Pensions.Rules.Application.Catalogues;
using Pensions.Rules.Application.Knowing;
using Pensions.Rules.Server.Api;

namespace Pensions.Rules.Server.OpenApi;

/// <summary>
/// The API's contract, with a typed operation for each calculation in force. It is OpenAPI 3.0, which more client
/// generators read than 3.1.
/// </summary>
internal sealed class OpenApiDocument
{
    private const int MostExamples = 3;

    private static readonly ConditionalWeakTable<Knowledge, StrongBox<JsonElement>> Built = [];

    private readonly ReportSchemas schemas = new();
    private readonly JsonObject paths = [];

    public static JsonElement Of(Knowledge now) =>
        Built.GetValue(now, _ => new(JsonSerializer.SerializeToElement(new OpenApiDocument().Build(now)))).Value;

    private static JsonObject Content(string type, JsonObject schema, JsonObject? examples = null) =>
        new() { [type] = new JsonObject { ["schema"] = schema }.With("examples", examples) };

    private static JsonObject Binary() => new() { ["type"] = "string", ["format"] = "binary" };

    private static JsonObject SchemaOf(Parameter parameter) =>
        parameter.Type switch
        {
            "date" => new() { ["type"] = "string", ["format"] = "date" },
            "integer" or "boolean" => new() { ["type"] = parameter.Type },
            "list" or "file" => new()
            {
                ["type"] = "array",
                ["items"] = parameter.Type == "file" ? Binary() : new() { ["type"] = "string" },
            },
            _ => new JsonObject { ["type"] = "string" }.With(
                "enum",
                parameter.Type.Contains('|') ? CaseSchema.Texts(parameter.Type.Split('|')) : null
            ),
        };

    private static JsonObject Describe(Parameter parameter, string place) =>
        new()
        {
            ["name"] = parameter.Name,
            ["in"] = place,
            ["required"] = parameter.Required,
            ["description"] = parameter.Description,
            ["schema"] = SchemaOf(parameter),
        };

    private JsonObject Build(Knowledge now)
    {
        var calculate = Route.All.First(route => route.Name == CalculationRoutes.Calculate);
        foreach (var calculation in Descriptions.List(now).Calculations)
            AddCalculation(calculate, now, calculation);
        foreach (var route in Route.All.Where(route => !route.IsPage && route != calculate))
        {
            var body =
                route.Takes is { } type ? Content("application/json", schemas.Of(type))
                : route.Fields.Length > 0
                    ? Content(
                        "multipart/form-data",
                        CaseSchema.Object(
                            route.Fields.Select(field =>
                                (field.Name, field.Required, SchemaOf(field).With("description", field.Description))
                            )
                        )
                    )
                : route.TakesCases ? Content("application/octet-stream", Binary())
                : null;
            Add(
                route,
                route.Path.Split('/') is [_, "v1", var topic, ..] ? topic : "service",
                body,
                route.Gives is { } gives
                    ? Content("application/json", schemas.Of(gives))
                    : Content("application/octet-stream", Binary())
            );
        }

        return new JsonObject
        {
            ["openapi"] = "3.0.3",
            ["info"] = new JsonObject
            {
                ["title"] = "Pensions.Rules",
                ["version"] = "1",
                ["description"] =
                    "NHS pension calculations from GAD's factors. Amounts are exact: read them as decimals, not as floating point.",
            },
            ["security"] = new JsonArray(new JsonObject { ["bearer"] = new JsonArray() }),
            ["paths"] = paths,
            ["components"] = new JsonObject
            {
                ["schemas"] = schemas.Components,
                ["securitySchemes"] = new JsonObject
                {
                    ["bearer"] = new JsonObject { ["type"] = "http", ["scheme"] = "bearer" },
                },
            },
        };
    }

    private void AddCalculation(Route route, Knowledge now, CalculationSummary calculation)
    {
        var workflow = Basis.Listed(now.Catalogue, calculation.Name).Latest.Workflow;
        var name = string.Concat(
            calculation.Name.Split('/', '-').Select(word => char.ToUpperInvariant(word[0]) + word[1..])
        );
        while (schemas.Components.ContainsKey(name + "Case"))
            name += "_";
        var examples = Basis
            .ExamplesOf(now.Catalogue, calculation.Name)
            .Select(found => found.Example)
            .Where(example => example.Outcome == Outcome.Calculated)
            .OrderBy(example => !example.Published)
            .Take(MostExamples)
            .Select(example =>
                KeyValuePair.Create(
                    example.Name,
                    (JsonNode?)new JsonObject { ["value"] = JsonNode.Parse(example.Inputs.GetRawText()) }
                )
            );
        Add(
            route with
            {
                Name = route.Name + name,
                Path = "/v1/calculations/" + calculation.Name,
                Summary = calculation.Title,
            },
            calculation.Name.Split('/')[0],
            Content(
                "application/json",
                schemas.Add(name + "Case", CaseSchema.Of(workflow.Inputs, forOpenApi: true)),
                new JsonObject(examples)
            ),
            Content(
                "application/json",
                schemas.Add(
                    name + "Result",
                    schemas.Result(schemas.Add(name + "Outputs", CaseSchema.Of(workflow.OutputType)))
                )
            ),
            calculation.Description
        );
    }

    private void Add(Route route, string tag, JsonObject? body, JsonObject answer, string? description = null)
    {
        var parameters = route
            .Path.Split('/')
            .Where(part => part.StartsWith('{'))
            .Select(part => Describe(new Parameter(part[1..^1], "text", "", Required: true), "path"))
            .Concat(route.Query.Select(parameter => Describe(parameter, "query")))
            .Concat(
                route.HonoursIdempotencyKey
                    ?
                    [
                        Describe(
                            new Parameter(
                                "Idempotency-Key",
                                "text",
                                "The same key and request gives the first answer again."
                            ),
                            "header"
                        ),
                    ]
                    : []
            );
        var roles =
            route.Roles is null ? "It needs no key."
            : route.Roles == Route.Anyone ? "Any role may use it."
            : $"It needs the role {Show.Either(route.Roles)}.";
        (paths[route.Path] ??= new JsonObject())[route.Method.ToLowerInvariant()] = new JsonObject
        {
            ["operationId"] = route.Name,
            ["tags"] = new JsonArray(tag),
            ["summary"] = route.Summary,
            ["description"] = $"{description} {roles}".Trim(),
            ["parameters"] = new JsonArray([.. parameters]),
            ["responses"] = new JsonObject
            {
                [route.Status.Digits()] = new JsonObject
                {
                    ["description"] = route.Status == 202 ? "The job has been queued." : "Done.",
                    ["content"] = answer,
                },
                ["default"] = new JsonObject
                {
                    ["description"] = "A problem. An invalid case is 422; 429 and 503 say when to retry.",
                    ["content"] = Content(Problem.ContentType, schemas.Problem()),
                },
            },
        }
            .With(
                "requestBody",
                body is null ? null : new JsonObject { ["required"] = route.Name != "startImpact", ["content"] = body }
            )
            .With("security", route.Roles is null ? new JsonArray() : null);
    }
}
