using Microsoft.OpenApi;

namespace Pensions.Rules.Server.Pages.Reference;

/// <summary>One operation of the API.</summary>
internal sealed class OperationView(HttpMethod method, string path, OpenApiOperation operation)
{
    public string Method => method.Method;

    public string Path => path;

    public string? Tag => operation.Tags!.First().Reference.Id;

    public string? Summary => operation.Summary;

    public string? Description => operation.Description;

    /// <summary>Those in the path can be seen there.</summary>
    public IEnumerable<ParameterView> Parameters =>
        from parameter in operation.Parameters ?? []
        where parameter.In != ParameterLocation.Path
        select new ParameterView(
            parameter.Name,
            parameter.In?.Name(),
            new SchemaView(parameter.Schema!),
            parameter.Description
        );

    /// <summary>What it takes, if it takes a body, and then what it gives when it succeeds.</summary>
    public IEnumerable<BodyView> Bodies
    {
        get
        {
            var success = operation.Responses!.Values.First();
            BodyView?[] bodies = [BodyOf("Takes", operation.RequestBody?.Content), BodyOf("Gives", success.Content)];
            return bodies.OfType<BodyView>();
        }
    }

    /// <summary>Where a body may have several content types, they have the same schema.</summary>
    private static BodyView? BodyOf(string heading, IDictionary<string, OpenApiMediaType>? content)
    {
        if (content?.Values.FirstOrDefault() is not { } first)
        {
            return null;
        }

        var example = first.Examples?.Values.FirstOrDefault()?.Value;
        var exampleText = example is null ? null : PensionsJson.Indented(example);
        return new BodyView(heading, Display.Either(content.Keys), new SchemaView(first.Schema!), exampleText);
    }
}

/// <param name="Place">Such as "query" or "header".</param>
internal sealed record ParameterView(string? Name, string? Place, SchemaView Schema, string? Description);

internal sealed record BodyView(string Heading, string ContentTypes, SchemaView Schema, string? Example);
