namespace Pensions.Rules.Server.Pages.Stores;

/// <summary>Which store this is, with the form that names it.</summary>
internal abstract class StorePage(IStoreService stores) : SitePage
{
    public override string Title => "This store";

    public IEnumerable<Fact> Facts { get; private set; } = [];

    public FormField NewName =>
        new(Form, "name", "New name") { Hint = "Such as Production. It is kept in the ledger." };

    protected IStoreService Stores => stores;

    protected override async Task LoadAsync()
    {
        var store = await stores.GetAsync(Aborted);
        Facts = store.Facts().Select(fact => new Fact(fact.Key, fact.Value));
    }
}
