namespace Pensions.Rules.Server.Pages.SigningIn;

/// <summary>
/// A page that goes on by itself. A browser withholds a strict cookie throughout a redirect that began on another
/// site, but sends it from a page of our own.
/// </summary>
/// <param name="linkText">For a browser that does not go on.</param>
internal sealed class Onward(string title, string linkText, Destination destination)
    : StandaloneView("/Pages/SigningIn/Onward.cshtml", StatusCodes.Status200OK)
{
    public override string Title => title;

    public string LinkText => linkText;

    public string Path => destination.Path;

    public override Task ExecuteAsync(HttpContext httpContext)
    {
        httpContext.Response.Headers["Refresh"] = $"0; url={Path}";
        return base.ExecuteAsync(httpContext);
    }
}
