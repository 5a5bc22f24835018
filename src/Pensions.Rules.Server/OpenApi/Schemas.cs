using System.Text.Json.Nodes;
using Microsoft.OpenApi;
using Pensions.Rules.Server.Endpoints.Binding;

namespace Pensions.Rules.Server.OpenApi;

/// <summary>The schemas of simple values, and the ways of putting schemas together.</summary>
internal static class Schemas
{
    private static readonly Type[] WrittenAsText =
    [
        typeof(string),
        typeof(Instant),
        typeof(ReleaseId),
        typeof(RecordId),
        typeof(JobId),
        typeof(TimeParameter),
    ];

    private static readonly Type[] WrittenAsWholeNumber = [typeof(int), typeof(long), typeof(LedgerPosition)];
    private static readonly Type[] WrittenAsDate = [typeof(LocalDate), typeof(DateParameter)];

    /// <summary>
    /// Null for a list, a dictionary or a record. An enum is plain text, so that a generated client does not break on a
    /// member that is added later.
    /// </summary>
    public static OpenApiSchema? OfValue(Type declared)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        return type switch
        {
            _ when type.IsEnum || WrittenAsText.Contains(type) => Of(JsonSchemaType.String),
            _ when WrittenAsWholeNumber.Contains(type) => Of(JsonSchemaType.Integer, "int64"),
            _ when WrittenAsDate.Contains(type) => Of(JsonSchemaType.String, "date"),
            _ when type == typeof(decimal) => Of(JsonSchemaType.Number, "decimal"),
            _ when type == typeof(bool) => Of(JsonSchemaType.Boolean),
            _ when IsAnyJson(type) => new OpenApiSchema(),
            _ => null,
        };
    }

    public static OpenApiSchema Of(JsonSchemaType type, string? format = null) =>
        new() { Type = type, Format = format };

    public static OpenApiSchema File() => Of(JsonSchemaType.String, "binary");

    public static OpenApiSchema ListOf(IOpenApiSchema item) => new() { Type = JsonSchemaType.Array, Items = item };

    public static OpenApiSchema DictionaryOf(IOpenApiSchema value) =>
        new() { Type = JsonSchemaType.Object, AdditionalProperties = value };

    public static OpenApiSchema Record() =>
        new()
        {
            Type = JsonSchemaType.Object,
            Properties = new Dictionary<string, IOpenApiSchema>(),
            Required = new HashSet<string>(),
        };

    /// <summary>
    /// Generators make an optional number a plain one, and then send nil for it, unless it is nullable.
    /// </summary>
    public static void SetField(this OpenApiSchema record, string name, IOpenApiSchema field, bool isRequired)
    {
        record.Properties![name] = field;
        if (isRequired)
        {
            record.Required!.Add(name);
        }

        if (field is OpenApiSchema { Type: { } type } inline)
        {
            inline.Type = isRequired ? type & ~JsonSchemaType.Null : type | JsonSchemaType.Null;
        }
    }

    public static Dictionary<string, OpenApiMediaType> AsContent(this IOpenApiSchema schema, string contentType) =>
        new() { [contentType] = new OpenApiMediaType { Schema = schema } };

    /// <summary>Adds a named schema, in place of any of that name, and gives a reference to it.</summary>
    public static OpenApiSchemaReference SetSchema(this OpenApiDocument document, string name, IOpenApiSchema schema)
    {
        document.Components!.Schemas![name] = schema;
        return new OpenApiSchemaReference(name, document);
    }

    private static bool IsAnyJson(Type type) =>
        type == typeof(JsonElement)
        || type == typeof(JsonObject)
        || type == typeof(ResultValue)
        || type == typeof(IJobResult);
}
