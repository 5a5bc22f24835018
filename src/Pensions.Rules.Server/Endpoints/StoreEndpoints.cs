using Pensions.Rules.Server.Endpoints.Binding;

namespace Pensions.Rules.Server.Endpoints;

/// <summary>Which store this service answers from.</summary>
internal static class StoreEndpoints
{
    public static void MapStore(this RouteGroupBuilder v1)
    {
        v1.For(Policies.AnyRole).MapGet("/store", GetAsync).As("getStore", "Show the store's id and name.");
        v1.For(Policies.Manager).MapPost("/store/name", NameAsync).As("nameStore", "Give the store a name.");
    }

    private static async Task<Ok<StoreReport>> GetAsync(IStoreService stores, CancellationToken cancellationToken) =>
        TypedResults.Ok(await stores.GetAsync(cancellationToken));

    private static async Task<Ok<StoreReport>> NameAsync(
        JsonBody<NamingRequest> body,
        ClaimsPrincipal user,
        IStoreService stores,
        CancellationToken cancellationToken
    ) => TypedResults.Ok(await stores.NameAsync(body.Value.Name, user.Actor(), cancellationToken));
}
