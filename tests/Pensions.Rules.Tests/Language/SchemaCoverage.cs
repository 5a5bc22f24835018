namespace Pensions.Rules.Tests.Language;

/// <summary>Which fields of a JSON Schema, and which words of its enums, some documents use.</summary>
internal sealed class SchemaCoverage(JsonElement root)
{
    private readonly HashSet<string> used = [];

    public void Add(JsonElement document) => Visit(root, "#", document);

    public List<string> Unused() => [.. Declared(root, "#").Except(used)];

    private static List<string> Declared(JsonElement schema, string path)
    {
        var declared = schema.Texts("enum").Select(word => $"{path}={word}").ToList();
        foreach (var property in Members(schema.Field("properties")))
        {
            declared.Add($"{path}/properties/{property.Name}");
            declared.AddRange(Declared(property.Value, $"{path}/properties/{property.Name}"));
        }

        foreach (var definition in Members(schema.Field("$defs")))
        {
            declared.AddRange(Declared(definition.Value, $"{path}/$defs/{definition.Name}"));
        }

        foreach (var (index, option) in schema.Items("oneOf").Index())
        {
            declared.AddRange(Declared(option, $"{path}/oneOf/{index}"));
        }

        foreach (var inner in Members(schema).Where(member => member.Name is "items" or "additionalProperties"))
        {
            declared.AddRange(Declared(inner.Value, $"{path}/{inner.Name}"));
        }

        return declared;
    }

    private static List<JsonProperty> Members(JsonElement? json) =>
        json is { ValueKind: JsonValueKind.Object } members ? [.. members.EnumerateObject()] : [];

    private void Visit(JsonElement schema, string path, JsonElement value)
    {
        if (schema.Text("$ref") is { } reference)
        {
            Visit(root.GetProperty("$defs").GetProperty(reference.Split('/')[^1]), reference, value);
            return;
        }

        // The fields that an option requires tell one kind of step from another.
        if (schema.Texts("required").Any(name => value.Field(name) is null))
        {
            return;
        }

        used.Add(path);
        used.Add($"{path}={value}");
        foreach (var (index, option) in schema.Items("oneOf").Index())
        {
            Visit(option, $"{path}/oneOf/{index}", value);
        }

        VisitContents(schema, path, value);
    }

    private void VisitContents(JsonElement schema, string path, JsonElement value)
    {
        foreach (var member in Members(value))
        {
            if (schema.Field("properties")?.Field(member.Name) is { } property)
            {
                used.Add($"{path}/properties/{member.Name}");
                Visit(property, $"{path}/properties/{member.Name}", member.Value);
            }
            else if (schema.Field("additionalProperties") is { } others)
            {
                Visit(others, $"{path}/additionalProperties", member.Value);
            }
        }

        if (value.ValueKind == JsonValueKind.Array && schema.Field("items") is { } items)
        {
            foreach (var item in value.EnumerateArray())
            {
                Visit(items, $"{path}/items", item);
            }
        }
    }
}
