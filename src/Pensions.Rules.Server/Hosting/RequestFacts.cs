using Microsoft.AspNetCore.Http.Features;

namespace Pensions.Rules.Server.Hosting;

/// <summary>What several parts of the pipeline ask about a request.</summary>
internal static class RequestFacts
{
    /// <summary>Whether it is for a program, and not for a browser. It need not match any route.</summary>
    public static bool IsApi(this HttpContext http)
    {
        var path = http.Request.Path;
        return path.StartsWithSegments("/v1")
            || path.StartsWithSegments("/health")
            || path.StartsWithSegments("/openapi");
    }

    /// <summary>Whether a browser will show the answer as a page.</summary>
    public static bool IsFromBrowser(this HttpContext http) =>
        http.Request.Headers.Accept.ToString().Contains("text/html", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// A browser withholds our strict cookies from such a request, and from all that it is redirected to.
    /// </summary>
    public static bool IsFromAnotherSite(this HttpContext http) =>
        http.Request.Headers["Sec-Fetch-Site"] == "cross-site";

    public static bool HasBody(this HttpContext http) =>
        http.Features.GetRequiredFeature<IHttpRequestBodyDetectionFeature>().CanHaveBody;

    public static T? Metadata<T>(this HttpContext http)
        where T : class => http.GetEndpoint()?.Metadata.GetMetadata<T>();

    /// <summary>The route's pattern. Unlike the path, it holds nothing that the caller chose.</summary>
    public static string RoutePattern(this HttpContext http) =>
        http.GetEndpoint() is RouteEndpoint route ? "/" + route.RoutePattern.RawText?.TrimStart('/') : "(no route)";
}
