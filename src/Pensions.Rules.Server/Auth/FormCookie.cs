namespace Pensions.Rules.Server.Auth;

/// <summary>The anti-forgery cookie. It is named when it is used, since the store may be out of reach at the start.</summary>
internal sealed class FormCookie : CookieBuilder
{
    private readonly CookieNames names;

    public FormCookie(CookieNames names)
    {
        this.names = names;
        HttpOnly = true;
        SameSite = SameSiteMode.Strict;
        SecurePolicy = CookieSecurePolicy.SameAsRequest;
        IsEssential = true;
    }

    public override string? Name
    {
        get => names.Form;
        set => throw new NotSupportedException("The store decides the cookie's name.");
    }
}
