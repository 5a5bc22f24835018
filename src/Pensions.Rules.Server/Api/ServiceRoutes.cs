using Microsoft.Extensions.Hosting;
using Pensions.Rules.Server.OpenApi;

namespace Pensions.Rules.Server.Api;

internal sealed record Health(string Status);

/// <summary>The routes that need no key. None gives anything about a member.</summary>
internal static class ServiceRoutes
{
    public static Route[] All =>
        [
            Route.Api("getOpenApi", "GET /openapi/v1.json", null, "This document.", call =>
                OpenApiDocument.Of(call.Now)
            ) with
            {
                IsQuick = true,
            },
            Route.Api("isLive", "GET /health/live", null, "The process is running.", _ => new Health("live")) with
            {
                IsQuick = true,
            },
            Route.Api(
                "isReady",
                "GET /health/ready",
                null,
                "The store answers, and the service is not stopping.",
                ReadyAsync
            ) with
            {
                IsQuick = true,
            },
        ];

    /// <summary>Why it is not ready goes to the log, since anyone may ask.</summary>
    private static async Task<Health> ReadyAsync(Call call)
    {
        try
        {
            await call.Workspace.ReadAsync().ConfigureAwait(false);
            if (
                !call
                    .Http.RequestServices.GetRequiredService<IHostApplicationLifetime>()
                    .ApplicationStopping.IsCancellationRequested
            )
                return new Health("ready");
        }
        catch (PensionsException)
        {
            // The job service logs the cause.
        }

        throw new Problem(503, "The service is not ready.");
    }
}
