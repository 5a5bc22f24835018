using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Pensions.Rules.Server.OpenApi;

/// <summary>Makes the schema of JSON that no serializer writes, from a list of its fields.</summary>
internal sealed class HandWrittenSchemas(
    OpenApiDocument document,
    OpenApiDocumentTransformerContext context,
    CancellationToken cancellationToken
)
{
    public async Task<OpenApiSchema> RecordAsync(IEnumerable<JsonField> fields)
    {
        var record = Schemas.Record();
        foreach (var field in fields)
        {
            record.SetField(field.Name, await SchemaOfAsync(field.Type), field.IsRequired);
        }

        return record;
    }

    private async Task<IOpenApiSchema> SchemaOfAsync(Type type)
    {
        if (ReportSchemaTransformer.WithoutRecords(type) is { } plain)
        {
            return plain;
        }

        if (PensionsJson.Options.GetTypeInfo(type).ElementType is { } item)
        {
            return Schemas.ListOf(await SchemaOfAsync(item));
        }

        if (document.Components!.Schemas!.ContainsKey(type.Name))
        {
            return new OpenApiSchemaReference(type.Name, document);
        }

        return document.SetSchema(type.Name, await context.GetOrCreateSchemaAsync(type, null, cancellationToken));
    }
}
