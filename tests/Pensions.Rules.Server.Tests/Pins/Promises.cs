namespace Pensions.Rules.Server.Tests.Pins;

/// <summary>
/// An OpenAPI 3.0 document as a set of plain statements, each of which a generated client may rely on. The order of
/// keys and all prose are left out.
/// </summary>
internal sealed class Promises
{
    private const string SchemaPrefix = "#/components/schemas/";

    private readonly JsonElement schemas;
    private readonly HashSet<string> requestSchemas = [];

    /// <summary>Each part of a request, and whether it must be sent.</summary>
    private readonly Dictionary<string, bool> isRequired = [];

    public Promises(JsonElement document)
    {
        schemas = document.GetProperty("components").GetProperty("schemas");
        foreach (var schema in schemas.EnumerateObject())
        {
            ReadSchema($"schema {schema.Name}", schema.Value);
        }

        foreach (var path in document.GetProperty("paths").EnumerateObject())
        {
            foreach (var method in path.Value.EnumerateObject())
            {
                ReadOperation($"{method.Name} {path.Name}", method.Value);
            }
        }
    }

    /// <summary>What is offered. A later document may add to these, and may take none away.</summary>
    public HashSet<string> Offers { get; } = [];

    /// <summary>
    /// What a request must hold that it need not have held under the earlier document. A required part of something
    /// that is itself new breaks no client, and is left out.
    /// </summary>
    public List<string> RequiredSince(Promises earlier)
    {
        var newlyRequired = new List<string>();
        foreach (var part in isRequired.Keys.Where(part => isRequired[part]))
        {
            var whole = part[..part.LastIndexOf(" > ", StringComparison.Ordinal)];
            if (earlier.isRequired.ContainsKey(whole) && !earlier.isRequired.GetValueOrDefault(part))
            {
                newlyRequired.Add(part);
            }
        }

        return newlyRequired;
    }

    private static JsonElement? Optional(JsonElement json, string name) =>
        json.TryGetProperty(name, out var value) ? value : null;

    private static List<JsonProperty> FieldsOf(JsonElement json, string name) =>
        Optional(json, name)?.EnumerateObject().ToList() ?? [];

    private static List<JsonElement> ItemsOf(JsonElement json, string name) =>
        Optional(json, name)?.EnumerateArray().ToList() ?? [];

    private static bool IsSet(JsonElement json, string name) => Optional(json, name)?.ValueKind == JsonValueKind.True;

    private static List<string> RequiredIn(JsonElement schema) =>
        ItemsOf(schema, "required").ConvertAll(name => name.ToString());

    private void ReadOperation(string place, JsonElement operation)
    {
        Offers.Add($"{place} is {operation.GetProperty("operationId")}");
        isRequired[place] = false;
        ReadParameters(place, operation);
        ReadRequestBody($"{place} > body", operation);
        foreach (var response in FieldsOf(operation, "responses"))
        {
            Offers.Add($"{place} > {response.Name}");
            foreach (var media in FieldsOf(response.Value, "content"))
            {
                ReadSchema($"{place} > {response.Name} > {media.Name}", media.Value.GetProperty("schema"));
            }
        }
    }

    /// <summary>A generated method takes its arguments in this order, so a new parameter may only come last.</summary>
    private void ReadParameters(string place, JsonElement operation)
    {
        foreach (var (index, parameter) in ItemsOf(operation, "parameters").Index())
        {
            var name = $"{place} > {parameter.GetProperty("in")} parameter {parameter.GetProperty("name")}";
            Offers.Add(FormattableString.Invariant($"{name} is number {index + 1}"));
            isRequired[name] = IsSet(parameter, "required");
            ReadSchema(name, parameter.GetProperty("schema"));
        }
    }

    private void ReadRequestBody(string place, JsonElement operation)
    {
        if (!operation.TryGetProperty("requestBody", out var body))
        {
            return;
        }

        isRequired[place] = IsSet(body, "required");
        foreach (var media in FieldsOf(body, "content"))
        {
            var schema = media.Value.GetProperty("schema");
            ReadSchema($"{place} > {media.Name}", schema);
            ReadRequestFields($"{place} > {media.Name}", schema);
        }
    }

    private void ReadSchema(string place, JsonElement schema)
    {
        Offers.Add(place);
        foreach (var keyword in new[] { "$ref", "type", "format" })
        {
            Offers.Add($"{place} has {keyword} {Optional(schema, keyword)?.ToString() ?? "(none)"}");
        }

        Offers.Add(IsSet(schema, "nullable") ? $"{place} is nullable" : $"{place} is not nullable");
        foreach (var value in ItemsOf(schema, "enum"))
        {
            Offers.Add($"{place} may be {value.GetRawText()}");
        }

        foreach (var property in FieldsOf(schema, "properties"))
        {
            ReadSchema($"{place} > {property.Name}", property.Value);
        }

        foreach (var keyword in new[] { "items", "additionalProperties" })
        {
            if (Optional(schema, keyword) is { ValueKind: JsonValueKind.Object } inner)
            {
                ReadSchema($"{place} > ({keyword})", inner);
            }
        }
    }

    private void ReadRequestFields(string place, JsonElement schema)
    {
        if (schema.TryGetProperty("$ref", out var reference))
        {
            var name = reference.ToString()[SchemaPrefix.Length..];
            if (requestSchemas.Add(name))
            {
                ReadRequestFields($"schema {name}", schemas.GetProperty(name));
            }

            return;
        }

        isRequired.TryAdd(place, false);
        var required = RequiredIn(schema);
        foreach (var property in FieldsOf(schema, "properties"))
        {
            isRequired[$"{place} > {property.Name}"] = required.Contains(property.Name);
            ReadRequestFields($"{place} > {property.Name}", property.Value);
        }

        if (schema.TryGetProperty("items", out var items))
        {
            ReadRequestFields($"{place} > (items)", items);
        }
    }
}
