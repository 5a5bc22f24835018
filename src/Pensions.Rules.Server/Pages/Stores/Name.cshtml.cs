namespace Pensions.Rules.Server.Pages.Stores;

[Authorize(Policies.Manager)]
internal sealed class NameModel(IStoreService stores) : StorePage(stores)
{
    public Task<IActionResult> OnPostAsync()
    {
        var name = NewName.Require("Enter the store’s name.");
        return SubmitAsync(() => NameAsync(name), NewName);
    }

    private async Task<IActionResult> NameAsync(string name)
    {
        await Stores.NameAsync(name, Actor, Aborted);
        return new SeeOther("/store");
    }
}
