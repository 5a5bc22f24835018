using System.Text.Json.Serialization.Metadata;

namespace Pensions.Rules.Server.Endpoints.Binding;

/// <summary>
/// Finds every field at fault in a JSON body. A field inside another is named by its path, like <c>search.to</c>.
/// </summary>
internal static class BodyCheck
{
    public static List<FieldError> ErrorsIn(JsonElement body, Type type) =>
        [.. ErrorsInObject(body, PensionsJson.Options.GetTypeInfo(type), prefix: "")];

    private static IEnumerable<FieldError> ErrorsInObject(JsonElement json, JsonTypeInfo type, string prefix)
    {
        var known = type.Properties.Select(property => prefix + property.Name).ToList();
        var given = json.EnumerateObject().Take(FieldError.MostListed).Select(field => prefix + field.Name);
        var unknown = given.Except(known).Select(path => FieldError.Unknown(path, known));
        return unknown.Concat(type.Properties.SelectMany(property => ErrorsInField(json, property, prefix)));
    }

    private static IEnumerable<FieldError> ErrorsInField(JsonElement owner, JsonPropertyInfo property, string prefix)
    {
        var path = prefix + property.Name;
        var isGiven = owner.TryGetProperty(property.Name, out var value) && value.ValueKind != JsonValueKind.Null;
        if (!isGiven)
        {
            return property.IsGetNullable ? [] : [FieldError.Missing(path)];
        }

        var type = PensionsJson.Options.GetTypeInfo(property.PropertyType);
        if (type.Kind == JsonTypeInfoKind.Object && value.ValueKind == JsonValueKind.Object)
        {
            return ErrorsInObject(value, type, path + ".");
        }

        return FaultIn(value, type) is { } fault ? [new FieldError(path, fault)] : [];
    }

    private static string? FaultIn(JsonElement value, JsonTypeInfo type)
    {
        try
        {
            var hasNullItem = value.Deserialize(type) is object?[] items && items.Contains(null);
            return hasNullItem ? "No item may be null." : null;
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException or FormatException)
        {
            return type.Type == typeof(LocalDate)
                ? "This must be a date, like 2026-03-30."
                : $"This must be of the JSON type '{JsonTypeOf(type)}'.";
        }
    }

    private static string JsonTypeOf(JsonTypeInfo type) =>
        type.Kind switch
        {
            JsonTypeInfoKind.Enumerable => "array",
            JsonTypeInfoKind.Object or JsonTypeInfoKind.Dictionary => "object",
            _ when type.Type == typeof(bool) || type.Type == typeof(bool?) => "boolean",
            _ when type.Type == typeof(LedgerPosition?) => "integer",
            _ => "string",
        };
}
