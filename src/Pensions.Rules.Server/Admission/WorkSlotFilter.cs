using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Mvc.Filters;

namespace Pensions.Rules.Server.Admission;

/// <summary>
/// Holds a work slot while a handler runs. It is a filter and not middleware, so that the slot is taken after the body
/// has arrived, and given back before the answer is sent: a slow connection then holds none.
/// </summary>
internal sealed class WorkSlotFilter(Limiters limiters) : IEndpointFilter, IAsyncPageFilter
{
    public async ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        using var slot = await TakeAsync(context.HttpContext);
        return await next(context);
    }

    public async Task OnPageHandlerExecutionAsync(
        PageHandlerExecutingContext context,
        PageHandlerExecutionDelegate next
    )
    {
        using var slot = await TakeAsync(context.HttpContext);
        await next();
    }

    public Task OnPageHandlerSelectionAsync(PageHandlerSelectedContext context) => Task.CompletedTask;

    /// <returns>Null if the request needs no slot.</returns>
    private async ValueTask<RateLimitLease?> TakeAsync(HttpContext http)
    {
        var isStillArriving = UploadAttribute.Of(http)?.Kind == UploadKind.StreamedCases;
        if (isStillArriving || http.Metadata<QuickAttribute>() is not null)
        {
            return null;
        }

        var slot = await limiters.Work.AcquireAsync(http, permitCount: 1, http.RequestAborted);
        return slot.IsAcquired ? slot : throw new ProblemException(Problem.Busy());
    }
}
