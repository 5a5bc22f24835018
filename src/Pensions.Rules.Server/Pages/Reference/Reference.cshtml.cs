using Microsoft.OpenApi;
using Pensions.Rules.Server.OpenApi;

namespace Pensions.Rules.Server.Pages.Reference;

/// <summary>The OpenAPI document, for a person to read.</summary>
[AllowAnonymous]
[Quick]
internal sealed class ReferenceModel(ApiDocumentCache documents) : SitePage
{
    private OpenApiDocument document = null!;

    public override string Title => "API reference";

    public IEnumerable<IGrouping<string?, OperationView>> OperationsByTag =>
        from path in document.Paths
        from operation in path.Value.Operations!
        let view = new OperationView(operation.Key, path.Key, operation.Value)
        group view by view.Tag;

    public IDictionary<string, IOpenApiSchema> Schemas => document.Components!.Schemas!;

    public async Task OnGetAsync() => document = (await documents.GetAsync(Aborted)).Model;
}
