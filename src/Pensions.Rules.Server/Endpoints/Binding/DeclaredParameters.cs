using System.Reflection;
using Microsoft.AspNetCore.Http.Metadata;

namespace Pensions.Rules.Server.Endpoints.Binding;

/// <summary>
/// All that a route takes in its query and its form. It is read from the handler's signature, and both the check and
/// the OpenAPI document are made from it, so the three cannot drift apart.
/// </summary>
internal sealed record DeclaredParameters(IReadOnlyList<DeclaredParameter> Query, IReadOnlyList<DeclaredParameter> Form)
{
    public bool NeedsQuery { get; } = Query.Any(parameter => parameter.IsRequired);

    public static void AddTo(EndpointBuilder endpoint)
    {
        var bound = endpoint.Metadata.OfType<IParameterBindingMetadata>().ToList();
        var declared = new DeclaredParameters(From<IFromQueryMetadata>(bound), From<IFromFormMetadata>(bound));
        endpoint.Metadata.Add(declared);
        if (declared.Form.Count == 0)
        {
            return;
        }

        // With these, routing would refuse another content type before it knew who was asking, and give no reason.
        foreach (var accepts in endpoint.Metadata.OfType<IAcceptsMetadata>().ToList())
        {
            endpoint.Metadata.Remove(accepts);
        }
    }

    private static List<DeclaredParameter> From<TSource>(List<IParameterBindingMetadata> bound) =>
        [
            .. bound
                .Where(each => each.ParameterInfo.GetCustomAttributes().OfType<TSource>().Any())
                .Select(DeclaredParameter.Of),
        ];
}

/// <summary>Puts a group's routes under <see cref="ParameterCheckMiddleware"/>.</summary>
internal static class ParameterCheckConvention
{
    public static RouteGroupBuilder WithParameterCheck(this RouteGroupBuilder group)
    {
        ((IEndpointConventionBuilder)group).Finally(DeclaredParameters.AddTo);
        return group;
    }
}
