namespace Pensions.Rules.Server.Pages.Stores;

[Authorize(Policies.AnyRole)]
internal sealed class StoreModel(IStoreService stores) : StorePage(stores)
{
    public Task<IActionResult> OnGetAsync() => ShowAsync();
}
