namespace Pensions.Rules.Server.Pages.SigningIn;

/// <summary>Signs someone in with a key, and offers the provider's sign-in where there is one.</summary>
[AllowAnonymous]
internal sealed class SignInModel(IAccessService access, ServiceOptions options) : SitePage
{
    private const string WhomToAsk = "Whoever runs this service can make you one.";

    public override string Title => "Sign in";

    public bool HasProvider => options.Oidc.ClientId is not null;

    public FormField Key => new(Form, "key", "Your key", Control.Secret) { Hint = $"It starts with pk_. {WhomToAsk}" };

    public Task<IActionResult> OnGetAsync() => ShowAsync();

    public async Task<IActionResult> OnPostAsync()
    {
        var identity = await access.IdentifyKeyAsync(Key.Text ?? "", Aborted);
        if (identity is null)
        {
            Key.Refuse($"Enter a key that is in use. {WhomToAsk}");
            return await ShowAsync();
        }

        var arrival = await Arrival.SignInAsync(HttpContext, identity);
        await arrival.ExecuteAsync(HttpContext);
        return new EmptyResult();
    }
}
