namespace Pensions.Rules.Server.Hosting;

/// <summary>The headers that every answer carries. The pages have no script, and cannot be framed.</summary>
internal static class SecurityHeaders
{
    private const string PagePolicy =
        "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; "
        + "frame-ancestors 'none'";

    public static void AddTo(HttpContext http)
    {
        var headers = http.Response.Headers;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-cache, no-store";
        if (http.Request.IsHttps)
        {
            headers.StrictTransportSecurity = "max-age=31536000";
        }

        if (!http.IsApi())
        {
            headers.ContentSecurityPolicy = PagePolicy;
            headers["Referrer-Policy"] = "same-origin";
            headers.XFrameOptions = "DENY";
        }
    }
}
