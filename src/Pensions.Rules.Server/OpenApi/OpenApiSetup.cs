using Microsoft.OpenApi;

namespace Pensions.Rules.Server.OpenApi;

/// <summary>The API's contract. It is OpenAPI 3.0, which more client generators read than 3.1.</summary>
internal static class OpenApiSetup
{
    public const string DocumentName = "v1";
    public const OpenApiSpecVersion Version = OpenApiSpecVersion.OpenApi3_0;

    public static void AddApiDocument(this IServiceCollection services)
    {
        services.AddSingleton<ApiDocumentCache>();
        services.AddOpenApi(DocumentName, options =>
        {
            options.OpenApiVersion = Version;
            options.ShouldInclude = route =>
                route.ActionDescriptor.EndpointMetadata.OfType<IEndpointNameMetadata>().Any();
            options.CreateSchemaReferenceId = ReportSchemaTransformer.NameOf;
            options.AddSchemaTransformer<ReportSchemaTransformer>();
            options.AddOperationTransformer<OperationTransformer>();
            options.AddDocumentTransformer<DocumentTransformer>();
            options.AddDocumentTransformer<CalculationsTransformer>();
        });
    }
}
