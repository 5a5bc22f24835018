using System.Runtime.ExceptionServices;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Pensions.Rules.Server.Pages.Holding;

/// <summary>Sends every Razor Page through <see cref="HeldPages"/>. A download is left to stream.</summary>
internal sealed class HoldPageFilter(HeldPages pages) : IAsyncResultFilter
{
    public Task OnResultExecutionAsync(ResultExecutingContext context, ResultExecutionDelegate next) =>
        context.Result is PageResult ? pages.AnswerAsync(context.HttpContext, () => WriteAsync(next)) : next();

    /// <summary>The framework returns a view's exception, but half a page must not be held.</summary>
    private static async Task WriteAsync(ResultExecutionDelegate next)
    {
        var written = await next();
        if (written.Exception is { } fault)
        {
            ExceptionDispatchInfo.Throw(fault);
        }
    }
}
