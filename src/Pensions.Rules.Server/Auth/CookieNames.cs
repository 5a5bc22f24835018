namespace Pensions.Rules.Server.Auth;

/// <summary>
/// A browser shares a host's cookies among all its ports, so each name has the store's id in it. Every node of one store
/// gives the same names.
/// </summary>
internal sealed class CookieNames(IStoreService stores)
{
    public string Form => $"pensions-form-{StoreId}";

    public string Destination => $"pensions-next-{StoreId}";

    /// <summary>It waits for the store only if nothing has read it yet.</summary>
    private string StoreId => (stores.LastSeen ?? stores.IdentifyAsync().GetAwaiter().GetResult()).Id;

    /// <summary>The prefix keeps other hosts in the domain from setting it, and needs TLS.</summary>
    public string Session(HttpRequest request) =>
        request.IsHttps ? $"__Host-pensions-{StoreId}" : $"pensions-{StoreId}";
}
