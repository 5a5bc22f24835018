using System.Text.Json.Nodes;
using Microsoft.OpenApi;

namespace Pensions.Rules.Server.OpenApi;

/// <summary>
/// Turns the JSON Schema of a calculation's case or outputs into OpenAPI's model. Defaults are left out, because a
/// generated client would send one as if it had been given.
/// </summary>
internal static class CaseSchemas
{
    public static OpenApiSchema From(JsonNode json)
    {
        var schema = json["properties"] is JsonObject fields ? RecordFrom(fields, json) : new OpenApiSchema();
        schema.Type = Enum.Parse<JsonSchemaType>((string)json["type"]!, ignoreCase: true);
        schema.Format = (string?)json["format"];
        schema.Description = (string?)json["description"];
        schema.Enum = json["enum"]?.AsArray().Select(choice => choice!.DeepClone()).ToList();
        schema.Minimum = json["minimum"]?.ToJsonString();
        schema.Maximum = json["maximum"]?.ToJsonString();
        schema.MaxLength = (int?)json["maxLength"];
        schema.Items = json["items"] is { } item ? From(item) : null;
        schema.MinItems = (int?)json["minItems"];
        schema.MaxItems = (int?)json["maxItems"];

        // Setting this to null would write "exclusiveMinimum": false.
        if (json["exclusiveMinimum"] is { } floor)
        {
            schema.ExclusiveMinimum = floor.ToJsonString();
        }

        return schema;
    }

    private static OpenApiSchema RecordFrom(JsonObject fields, JsonNode json)
    {
        var required = json["required"]?.AsArray().Select(name => (string?)name).ToList() ?? [];
        var record = Schemas.Record();
        record.AdditionalPropertiesAllowed = (bool?)json["additionalProperties"] ?? true;
        foreach (var (name, field) in fields)
        {
            record.SetField(name, From(field!), required.Contains(name));
        }

        return record;
    }
}
