using Microsoft.AspNetCore.Mvc.Filters;

namespace Pensions.Rules.Server.Pages.Holding;

/// <summary>
/// Puts a held form back into the page that showed it. It does so only on a GET, so nothing is acted on.
/// </summary>
internal sealed class RestoreFormFilter(HeldForms forms) : IAsyncPageFilter
{
    private const string Restored =
        "Your session had ended, so this form was not acted on then. Anything that you typed is back on this page. "
        + "If you have not sent it since, check it and press the button again.";

    private const string ChooseFile = "Your file was not kept, so choose it again.";

    private const string Gone =
        "Nothing was done with the form that was sent. What was typed is kept for an hour at most, and only for the "
        + "person who typed it, and any erasure removes it. So it cannot be shown.";

    public async Task OnPageHandlerExecutionAsync(
        PageHandlerExecutingContext context,
        PageHandlerExecutionDelegate next
    )
    {
        var http = context.HttpContext;
        var token = HttpMethods.IsGet(http.Request.Method) ? HeldForms.TokenIn(http.Request) : null;
        if (token is null || context.HandlerInstance is not SitePage page || http.User.FindCaller() is not { } caller)
        {
            await next();
            return;
        }

        if (await forms.FindAsync(token, caller.Actor, http.RequestAborted) is not { } held)
        {
            page.Announcement = Gone;
            await next();
            return;
        }

        page.Announcement = held.HadFile ? $"{Restored} {ChooseFile}" : Restored;

        // The handler may need the answers to load the page, and may then fill the form in from elsewhere.
        page.Form.Restore(held.Fields);
        await next();
        page.Form.Restore(held.Fields);
    }

    public Task OnPageHandlerSelectionAsync(PageHandlerSelectedContext context) => Task.CompletedTask;
}
