namespace Pensions.Rules.Server.Pages.Holding;

/// <summary>
/// No page may be cached, so a browser cannot go Back to one that answered a POST. Such a page is held instead, and the
/// browser is sent to fetch it. Going Back to it, or reloading it, then repeats nothing.
/// </summary>
internal sealed class HeldPages(IAccessService access)
{
    /// <param name="write">Writes a page as the answer.</param>
    public async Task AnswerAsync(HttpContext http, Func<Task> write)
    {
        if (!HttpMethods.IsPost(http.Request.Method) || !http.IsFromBrowser())
        {
            await write();
            return;
        }

        var page = await CaptureAsync(http.Response, write);
        var answer = await HoldAsync(page, http);
        await answer.ExecuteAsync(http);
    }

    /// <summary>Null if it has gone, or is someone else's.</summary>
    public async Task<HeldPage?> FindAsync(string token, Actor actor, CancellationToken cancellationToken)
    {
        var text = await access.FindHeldAsync(token, Holder.Of(actor), cancellationToken);
        return text is null ? null : JsonSerializer.Deserialize<HeldItem>(text)!.Page;
    }

    private static async Task<HeldPage> CaptureAsync(HttpResponse response, Func<Task> write)
    {
        var body = response.Body;
        using var html = new MemoryStream();
        response.Body = html;
        try
        {
            await write();
        }
        finally
        {
            response.Body = body;
        }

        response.ContentType = null;
        return new HeldPage(response.StatusCode, Encoding.UTF8.GetString(html.ToArray()));
    }

    private async Task<IResult> HoldAsync(HeldPage page, HttpContext http)
    {
        // Neither a stranger nor a caller who is over its limit may make the service write.
        if (http.User.FindCaller() is not { } caller || page.Status == StatusCodes.Status429TooManyRequests)
        {
            return new SeeOther(HeldAddresses.OfProblem(page.Status));
        }

        try
        {
            var text = JsonSerializer.Serialize(new HeldItem { Page = page });
            var token = await access.HoldAsync(text, Holder.Of(caller.Actor), http.RequestAborted);
            return new SeeOther(HeldAddresses.OfPage(token));
        }
        catch (PensionsException)
        {
            // The page may say what was done, or why the store is failing, which matters more than Back.
            return page.ToResult();
        }
    }
}
