using System.Reflection;
using System.Text.Json.Nodes;
using Pensions.Rules.Application.Catalogues;

namespace Pensions.Rules.Server.OpenApi;

/// <summary>OpenAPI schemas of the records that routes take and give, from the types themselves.</summary>
internal sealed class ReportSchemas
{
    public JsonObject Components { get; } = [];

    public static JsonObject Reference(string name) => new() { ["$ref"] = "#/components/schemas/" + name };

    public static List<(string Name, Type Type, bool Required)> MembersOf(Type type)
    {
        var nullability = new NullabilityInfoContext();
        return
        [
            .. type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
                .Select(property =>
                    (
                        JsonNamingPolicy.CamelCase.ConvertName(property.Name),
                        property.PropertyType,
                        nullability.Create(property).ReadState == NullabilityState.NotNull
                    )
                ),
        ];
    }

    /// <summary>Generators make an optional number a plain one, and then send nil for it, unless it is marked nullable.</summary>
    public static JsonObject WithOptionalsNullable(JsonObject schema)
    {
        var required = schema["required"]?.AsArray().Select(name => (string?)name).ToList() ?? [];
        foreach (var (name, member) in schema["properties"]?.AsObject() ?? [])
        {
            if (!required.Contains(name) && member!["type"] is not null)
                member["nullable"] = true;
            WithOptionalsNullable((member!["items"] ?? member).AsObject());
        }

        return schema;
    }

    public JsonObject Add(string name, JsonObject schema)
    {
        Components[name] = WithOptionalsNullable(schema);
        return Reference(name);
    }

    public JsonObject Of(Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type == typeof(string) || type.IsEnum)
            return new() { ["type"] = "string" };
        if (type == typeof(bool))
            return new() { ["type"] = "boolean" };
        if (type == typeof(int) || type == typeof(long))
            return new() { ["type"] = "integer", ["format"] = "int64" };
        if (type == typeof(decimal) || type == typeof(LocalDate))
            return CaseSchema.Of(type == typeof(decimal) ? Values.DataType.Number : Values.DataType.Date);
        if (type == typeof(JsonElement) || type == typeof(JsonObject) || type == typeof(ResultValue))
            return [];
        if (type.GenericTypeArguments is [_, var value])
            return new() { ["type"] = "object", ["additionalProperties"] = Of(value) };
        if ((type.GetElementType() ?? type.GenericTypeArguments.FirstOrDefault()) is { } item)
            return new() { ["type"] = "array", ["items"] = Of(item) };
        if (Components.ContainsKey(type.Name))
            return Reference(type.Name);

        Components[type.Name] = null; // It may hold itself.
        return Add(
            type.Name,
            type == typeof(CalculationResult)
                ? Result(Of(typeof(Dictionary<string, ResultValue>)))
                : Object(MembersOf(type))
        );
    }

    /// <summary>A result as <see cref="Application.Results.ResultJson"/> writes it.</summary>
    public JsonObject Result(JsonObject outputs)
    {
        var schema = Object([
            .. Texts(true, "calculation", "outcome"),
            ("trial", typeof(bool), true),
            ("erased", typeof(bool), false),
            ("notices", typeof(Notice[]), true),
            .. Texts(false, "id", "reference", "knownAt", "recordedAt", "actor", "person", "via", "recalculates"),
            ("inputs", typeof(Dictionary<string, ResultValue>), false),
            ("effectiveDate", typeof(LocalDate), false),
            ("releases", typeof(ReleaseUsed[]), true),
            ("receipt", typeof(Receipt), false),
        ]);
        var line = Object([
            .. Texts(true, "step", "kind", "label"),
            ("value", typeof(ResultValue), true),
            .. Texts(false, "formula", "set", "table", "row", "column", "release", "paragraph"),
            ("depth", typeof(int), false),
        ]);
        var members = schema["properties"]!.AsObject();
        members["outcome"]!["description"] =
            $"One of {string.Join(", ", OutcomeNames.All)}. Only calculated has outputs.";
        (members["outputs"], members["trace"]) = (
            outputs,
            new JsonObject { ["type"] = "array", ["items"] = Add(nameof(WorkingLine), line) }
        );
        return schema;
    }

    public JsonObject Problem() =>
        Components.ContainsKey("Problem")
            ? Reference("Problem")
            : Add(
                "Problem",
                Object([
                    .. Texts(true, "type", "title", "detail"),
                    ("status", typeof(int), true),
                    ("errors", typeof(Dictionary<string, string[]>), false),
                    ("findings", typeof(Finding[]), false),
                    ("outcome", typeof(string), false),
                    ("notices", typeof(Notice[]), false),
                ])
            );

    private static IEnumerable<(string, Type, bool)> Texts(bool required, params string[] names) =>
        names.Select(name => (name, typeof(string), required));

    private JsonObject Object(List<(string Name, Type Type, bool Required)> members) =>
        CaseSchema.Object(members.Select(member => (member.Name, member.Required, Of(member.Type))));
}
