using Pensions.Rules.Server.Endpoints.Binding;

namespace Pensions.Rules.Server.Endpoints;

/// <summary>The HTTP API. Each handler reads a request, calls one service, and returns its report.</summary>
internal static class Api
{
    public static void MapApi(this IEndpointRouteBuilder app)
    {
        // A bearer token is never sent by a browser unasked, so a form here cannot be forged.
        var api = app.MapGroup("").WithParameterCheck().WithWorkSlots().DisableAntiforgery();
        var v1 = api.MapGroup("/v1");
        v1.MapCalculations();
        v1.MapFactors();
        v1.MapJobStarts();
        v1.MapJobs();
        v1.MapReleases();
        v1.MapApprovals();
        v1.MapSearch();
        v1.MapRecords();
        v1.MapChanges();
        v1.MapStore();
        api.MapService();
    }

    /// <summary>A group of routes that one policy guards.</summary>
    public static RouteGroupBuilder For(this RouteGroupBuilder routes, string policy) =>
        routes.MapGroup("").RequireAuthorization(policy);

    /// <summary>
    /// Names a route in the OpenAPI document. Generated clients depend on the id, so it never changes.
    /// </summary>
    public static RouteHandlerBuilder As(this RouteHandlerBuilder route, string operationId, string summary) =>
        route.WithName(operationId).WithSummary(summary);
}
