using System.Threading.RateLimiting;
using Microsoft.AspNetCore.RateLimiting;

namespace Pensions.Rules.Server.Admission;

/// <summary>Puts the <see cref="Limiters"/> into the pipeline.</summary>
internal static class AdmissionSetup
{
    public static void AddAdmission(this IServiceCollection services)
    {
        // Queries block their threads, and a pool that grew slowly would hold single calculations up behind them.
        ThreadPool.GetMinThreads(out var workers, out var completionPorts);
        var needed = Limiters.WorkSlots + (2 * Environment.ProcessorCount);
        ThreadPool.SetMinThreads(Math.Max(workers, needed), completionPorts);

        services.AddRateLimiter(_ => { });
        services.AddSingleton<Limiters>();
        services.AddSingleton<WorkSlotFilter>();
    }

    /// <summary>It goes between authentication and authorization, so that a forbidden request counts too.</summary>
    public static void UseCallerRateLimit(this WebApplication app)
    {
        var limiters = app.Services.GetRequiredService<Limiters>();
        var detail =
            $"This caller is over its limit of {Display.Count(limiters.RequestsPerSecond, "request")} a second.";
        app.UseRateLimiter(Options(limiters.Rate, () => Problem.Of(StatusCodes.Status429TooManyRequests, detail)));
    }

    public static void UseUploadPlaces(this WebApplication app)
    {
        var options = Options(app.Services.GetRequiredService<Limiters>().Uploads, Problem.Busy);
        app.UseWhen(http => UploadAttribute.Of(http) is not null, uploads => uploads.UseRateLimiter(options));
    }

    /// <summary>
    /// A quick route gets no filter at all, since even an idle one makes the framework box its arguments.
    /// </summary>
    public static RouteGroupBuilder WithWorkSlots(this RouteGroupBuilder group) =>
        group.AddEndpointFilterFactory(
            (route, next) =>
            {
                if (route.MethodInfo.IsDefined(typeof(QuickAttribute), inherit: false))
                {
                    return next;
                }

                var filter = route.ApplicationServices.GetRequiredService<WorkSlotFilter>();
                return context => filter.InvokeAsync(context, next);
            }
        );

    private static RateLimiterOptions Options(PartitionedRateLimiter<HttpContext> limiter, Func<IResult> refusal) =>
        new()
        {
            GlobalLimiter = limiter,
            OnRejected = (context, _) => new ValueTask(refusal().ExecuteAsync(context.HttpContext)),
        };
}
