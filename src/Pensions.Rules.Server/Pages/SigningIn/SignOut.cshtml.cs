using Microsoft.AspNetCore.Authentication;

namespace Pensions.Rules.Server.Pages.SigningIn;

/// <summary>Takes the form at the top of every page. It is a page so that its anti-forgery token is checked.</summary>
[Authorize(Policies.AnyRole)]
internal sealed class SignOutModel : SitePage
{
    public const string Path = "/sign-out";

    public override string Title => "Sign out";

    public async Task<IActionResult> OnPostAsync()
    {
        await HttpContext.SignOutAsync(SessionHandler.SchemeName);
        return new SeeOther(SignInAddress.Path);
    }
}
