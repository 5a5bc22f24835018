using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Logging;
using Pensions.Rules.Application.Knowing;
using Pensions.Rules.Server.Hosting;
using Pensions.Rules.Server.Pages;
using Pensions.Rules.Server.Pages.SigningIn;

namespace Pensions.Rules.Server.Routing;

/// <summary>
/// Every request passes through here: identity, role, limits, and errors. The API takes only bearer tokens and the pages
/// only their cookie, so no other site can make a browser call the API.
/// </summary>
internal sealed class Gate(Workspace workspace, ServiceOptions options, Admission admission, ILogger<Gate> logger)
{
    private const string Policy =
        "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    public async Task GuardAsync(HttpContext http, RequestDelegate next)
    {
        try
        {
            Protect(http);
            await next(http).ConfigureAwait(false);
            if (http.Response is { StatusCode: 404 or 405, HasStarted: false })
                throw new Problem(
                    http.Response.StatusCode,
                    http.Response.StatusCode == 404
                        ? "There is nothing at this address."
                        : $"This address takes only {http.Response.Headers.Allow}."
                );
        }
        catch (Exception e) when (!http.RequestAborted.IsCancellationRequested)
        {
            await FailAsync(http, e).ConfigureAwait(false);
        }
        catch (Exception)
        {
            // The client has gone, so there is no one to tell.
        }
    }

    public async Task ServeAsync(HttpContext http, Route route)
    {
        http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = route.MostBytes;
        var history = route.Roles is null ? null : await workspace.ReadAsync().ConfigureAwait(false);
        var identity =
            history is null ? null
            : route.IsPage ? SignInPages.Identify(http, workspace, history.Now)
            : await IdentifyAsync(http, history.Now).ConfigureAwait(false);
        var call = new Call(http, workspace, history, identity);
        if (route.IsPage)
            http.Features.Set(call);
        if (route.Roles is { } roles)
        {
            if (identity is null && route.IsPage)
            {
                await View.SeeOther("/sign-in").ExecuteAsync(http).ConfigureAwait(false);
                return;
            }

            admission.Count(
                identity
                    ?? throw new Problem(401, "Send a key or a token that is in force, as 'Authorization: Bearer ...'.")
            );
            if (!identity.Has(roles))
                throw new Problem(403, $"This needs the role {Show.Either(roles)}.");
        }

        if (!route.IsPage && (http.Request.QueryString.HasValue || route.Query.Length > 0))
            RequestCheck.Parameters(http.Request.Query, route.Query);
        if (route.Fields.Length > 0)
            RequestCheck.Parameters(
                http.Request.HasFormContentType
                    ? await http.Request.ReadFormAsync().ConfigureAwait(false)
                    : throw new Problem(415, "Send multipart/form-data."),
                route.Fields
            );
        if (route is { IsPage: true, Method: "POST" })
            await call.Form.ReadAsync(http).ConfigureAwait(false);

        object answer;
        using (route.IsQuick ? null : await admission.EnterAsync(http.RequestAborted).ConfigureAwait(false))
            answer = await route.Handle(call).ConfigureAwait(false);
        await (answer as IResult ?? new JsonReply(answer, route.Status)).ExecuteAsync(http).ConfigureAwait(false);
        logger.Answered(
            route.Method == "GET" || route.IsQuick ? LogLevel.Debug : LogLevel.Information,
            route.Method,
            route.Path,
            http.Response.StatusCode,
            identity?.Actor.Name
        );
    }

    private static void Protect(HttpContext http)
    {
        var headers = http.Response.Headers;
        (headers.XContentTypeOptions, headers.CacheControl) = ("nosniff", "no-cache, no-store");
        if (http.Request.IsHttps)
            headers.StrictTransportSecurity = "max-age=31536000";
        if (!IsApi(http))
            (headers.ContentSecurityPolicy, headers["Referrer-Policy"], headers.XFrameOptions) = (
                Policy,
                "same-origin",
                "DENY"
            );
    }

    private static bool IsApi(HttpContext http) =>
        http.Request.Path.StartsWithSegments("/v1")
        || http.Request.Path.StartsWithSegments("/health")
        || http.Request.Path.StartsWithSegments("/openapi");

    private async ValueTask<Identity?> IdentifyAsync(HttpContext http, Knowledge now)
    {
        if (
            http.Request.Headers.Authorization is not [{ } header]
            || !header.StartsWith("Bearer ", StringComparison.OrdinalIgnoreCase)
        )
            return null;
        var token = header[7..].Trim();
        return token.StartsWith(Keys.Prefix, StringComparison.Ordinal)
            ? Keys.Identify(now, token)
            : await OpenIdConnect.IdentifyAsync(http, options.Oidc).ConfigureAwait(false);
    }

    private Task FailAsync(HttpContext http, Exception error)
    {
        var (problem, route) = (
            Problem.Of(error, http),
            (http.GetEndpoint() as Microsoft.AspNetCore.Routing.RouteEndpoint)?.RoutePattern.RawText ?? "(no route)"
        );
        if (problem.Status >= 500 && error is not Problem)
            logger.Failed(route, Telemetry.Describe(error));
        else
            logger.Answered(
                problem.Status is 401 or 403 ? LogLevel.Warning : LogLevel.Debug,
                http.Request.Method,
                route,
                problem.Status,
                null
            );
        if (http.Response.HasStarted)
        {
            // A file that was cut short must not look whole.
            http.Abort();
            return Task.CompletedTask;
        }

        var allowed = http.Response.Headers.Allow;
        http.Response.Clear();
        Protect(http);
        if (problem.Status == 405)
            http.Response.Headers.Allow = allowed;
        if (problem.Status == 401)
            http.Response.Headers.WWWAuthenticate = "Bearer";
        if (problem.Status is 429 or 503)
            http.Response.Headers.RetryAfter = "1";
        return IsApi(http)
            ? problem.WriteAsync(http)
            : View.Of(
                    http.Features.Get<Call>() ?? new Call(http, workspace, null, null),
                    "Shared/Problem",
                    problem,
                    problem.Status
                )
                .ExecuteAsync(http);
    }
}
