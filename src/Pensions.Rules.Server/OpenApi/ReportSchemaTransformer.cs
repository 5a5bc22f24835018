using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Pensions.Rules.Server.Endpoints.Binding;

namespace Pensions.Rules.Server.OpenApi;

/// <summary>
/// Completes the schemas that the framework makes of requests and reports. It cannot see inside a type that has its own
/// converter, and does not know that a null is left out.
/// </summary>
internal sealed class ReportSchemaTransformer : IOpenApiSchemaTransformer
{
    /// <summary>
    /// The framework takes these for records, but they are parameters, which are described another way.
    /// </summary>
    private static readonly Type[] ParameterTypes = [typeof(DateParameter), typeof(TimeParameter), typeof(DayOrTime)];

    /// <summary>Only a record has a name. Everything else is written where it is used.</summary>
    public static string? NameOf(JsonTypeInfo type)
    {
        if (ParameterTypes.Contains(Nullable.GetUnderlyingType(type.Type) ?? type.Type))
        {
            return null;
        }

        var isRecord = type.Kind == JsonTypeInfoKind.Object || type.Type == typeof(CalculationResult);
        return isRecord ? OpenApiOptions.CreateDefaultSchemaReferenceId(type) : null;
    }

    public Task TransformAsync(
        OpenApiSchema schema,
        OpenApiSchemaTransformerContext context,
        CancellationToken cancellationToken
    )
    {
        var type = context.JsonTypeInfo;
        if (type.Kind == JsonTypeInfoKind.Object && schema.Properties is not null)
        {
            CompleteRecord(schema, type);
        }

        return Task.CompletedTask;
    }

    /// <summary>The schema of a value, or of a list or a dictionary of values. Null if it holds a record.</summary>
    public static OpenApiSchema? WithoutRecords(Type declared)
    {
        if (Schemas.OfValue(declared) is { } value)
        {
            return value;
        }

        var type = PensionsJson.Options.GetTypeInfo(declared);
        if (type.ElementType is null || WithoutRecords(type.ElementType) is not { } item)
        {
            return null;
        }

        return type.Kind == JsonTypeInfoKind.Dictionary ? Schemas.DictionaryOf(item) : Schemas.ListOf(item);
    }

    private static bool IsNotNullInDocument(JsonPropertyInfo property) =>
        property.AttributeProvider?.IsDefined(typeof(NotNullInDocumentAttribute), inherit: false) == true;

    private static void CompleteRecord(OpenApiSchema schema, JsonTypeInfo type)
    {
        // A client must not refuse a field that is added to a report later.
        schema.AdditionalPropertiesAllowed = true;
        schema.AdditionalProperties = null;
        schema.Required = new HashSet<string>();
        foreach (var property in type.Properties)
        {
            if (schema.Properties!.TryGetValue(property.Name, out var made))
            {
                var field = WithoutRecords(property.PropertyType) ?? made;
                schema.SetField(property.Name, field, isRequired: !property.IsGetNullable);
                if (field is OpenApiSchema inline && IsNotNullInDocument(property))
                {
                    inline.Type &= ~JsonSchemaType.Null;
                }
            }
        }
    }
}
