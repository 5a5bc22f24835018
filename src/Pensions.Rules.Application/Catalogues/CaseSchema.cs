using System.Text.Json.Nodes;
using Pensions.Rules.Runtime.Inputs;

namespace Pensions.Rules.Application.Catalogues;

/// <summary>JSON Schemas of a calculation's case and outputs.</summary>
internal static class CaseSchema
{
    /// <param name="forOpenApi">OpenAPI 3.0 spells an exclusive bound in its own way, and generated clients would send a default as if it were given.</param>
    public static JsonObject Of(Input[] inputs, bool forOpenApi)
    {
        var schema = Object(inputs, forOpenApi);
        schema["properties"]!
            .AsObject()
            .Insert(
                0,
                RawCase.ReferenceName,
                new JsonObject
                {
                    ["type"] = "string",
                    ["maxLength"] = Limits.TextLength,
                    ["description"] = "Your own member or case number.",
                }
            );
        return schema;
    }

    public static JsonObject Of(DataType type) =>
        type.Kind switch
        {
            Kind.Number => new() { ["type"] = "number", ["format"] = "decimal" },
            Kind.Date => new() { ["type"] = "string", ["format"] = "date" },
            Kind.YesNo => new() { ["type"] = "boolean" },
            Kind.Text => new() { ["type"] = "string" },
            Kind.List => new() { ["type"] = "array", ["items"] = Of(type.Item!) },
            _ => Object(
                type.Fields.Select(field =>
                    (field.Name, !field.Optional, Of(field.Type).With("description", field.Label))
                )
            ),
        };

    public static JsonObject Object(IEnumerable<(string Name, bool Required, JsonObject Schema)> members)
    {
        var all = members.ToList();
        var schema = new JsonObject
        {
            ["type"] = "object",
            ["properties"] = new JsonObject(
                all.Select(member => KeyValuePair.Create(member.Name, (JsonNode?)member.Schema))
            ),
        };
        return schema.With(
            "required",
            all.Exists(member => member.Required)
                ? Texts(all.Where(member => member.Required).Select(member => member.Name))
                : null
        );
    }

    public static JsonArray Texts(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];

    public static JsonObject With(this JsonObject schema, string name, JsonNode? value)
    {
        if (value is not null)
            schema[name] = value;
        return schema;
    }

    private static JsonObject Object(Input[] inputs, bool forOpenApi) =>
        Object(inputs.Select(input => (input.Name, input is { Required: true, Applies: null }, Of(input, forOpenApi))))
            .With("additionalProperties", false);

    private static JsonObject Of(Input input, bool forOpenApi)
    {
        var schema = input.IsList
            ? new JsonObject
            {
                ["type"] = "array",
                ["items"] = Object(input.Fields, forOpenApi),
                ["minItems"] = input.MinItems,
                ["maxItems"] = Limits.ListItems,
            }
            : Of(input.Type);
        return schema
            .With("description", $"{input.Label}. {Descriptions.Describe(input).Notes()}")
            .With("enum", input.Choices.Length > 0 ? Texts(input.Choices.Select(choice => choice.Value)) : null)
            .With("minimum", (input.Min ?? (forOpenApi ? input.Above : null))?.ToDecimal())
            .With(
                "exclusiveMinimum",
                input.Above is not { } above ? null
                    : forOpenApi ? (JsonNode)true
                    : above.ToDecimal()
            )
            .With("maximum", input.Max?.ToDecimal())
            .With(
                "default",
                input.Default.IsPresent && !forOpenApi
                    ? JsonNode.Parse(ValueFormat.ToJson(input.Default, input.Type).GetRawText())
                    : null
            );
    }
}
