using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Pensions.Rules.Server.OpenApi;

/// <summary>The OpenAPI document, as a model and as it is served. Neither may be changed.</summary>
internal sealed record ApiDocument(OpenApiDocument Model, byte[] Json);

/// <summary>
/// Keeps the document until the calculations in force could differ. Anyone may ask for it, and it is slow to make.
/// </summary>
internal sealed class ApiDocumentCache(
    [FromKeyedServices(OpenApiSetup.DocumentName)] IOpenApiDocumentProvider provider,
    ICalculationService calculations
) : IDisposable
{
    private readonly SemaphoreSlim making = new(1);
    private IReadOnlyList<CalculationDescription>? described;
    private ApiDocument? document;

    public async Task<ApiDocument> GetAsync(CancellationToken cancellationToken)
    {
        var inForce = await calculations.DescribeAllAsync(cancellationToken);
        await making.WaitAsync(cancellationToken);
        try
        {
            if (document is null || !ReferenceEquals(described, inForce))
            {
                document = await MakeAsync();
                described = inForce;
            }

            return document;
        }
        finally
        {
            making.Release();
        }
    }

    public void Dispose() => making.Dispose();

    /// <summary>It is for everyone, so it is finished even if the one who asked has gone.</summary>
    private async Task<ApiDocument> MakeAsync()
    {
        var model = await provider.GetOpenApiDocumentAsync(CancellationToken.None);
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        model.SerializeAs(OpenApiSetup.Version, new OpenApiJsonWriter(text, new() { Terse = true }));
        return new ApiDocument(model, Encoding.UTF8.GetBytes(text.ToString()));
    }
}
