using Microsoft.AspNetCore.Mvc.Core.Infrastructure;
using Microsoft.AspNetCore.Mvc.Filters;

namespace Pensions.Rules.Server.Pages;

/// <summary>
/// Reads a posted form before its anti-forgery token is checked, so that one that is too large or cut off is called
/// that, and not forged. It also puts a failed check into words.
/// </summary>
internal sealed class ReceiveFormFilter : IAsyncAuthorizationFilter, IAlwaysRunResultFilter
{
    public async Task OnAuthorizationAsync(AuthorizationFilterContext context)
    {
        var http = context.HttpContext;
        if (!http.Request.HasFormContentType)
        {
            return;
        }

        if (UploadAttribute.Of(http) is not null)
        {
            await UploadBuffer.ReceiveAsync(http);
        }

        await http.Request.ReadFormAsync(http.RequestAborted);
    }

    public void OnResultExecuting(ResultExecutingContext context)
    {
        if (context.Result is IAntiforgeryValidationFailedResult)
        {
            throw new ProblemException(
                StatusCodes.Status400BadRequest,
                "This form has expired, or did not come from this service. Go back, reload the page and try again."
            );
        }
    }

    public void OnResultExecuted(ResultExecutedContext context) { }
}
