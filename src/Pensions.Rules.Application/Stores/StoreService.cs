namespace Pensions.Rules.Application.Stores;

internal sealed class StoreService(Workspace workspace) : IStoreService
{
    private const int LongestName = 60;

    public StoreIdentity? LastSeen => workspace.LastSeen;

    public async Task<StoreIdentity> IdentifyAsync(CancellationToken cancellationToken) =>
        (await workspace.ReadAsync(cancellationToken).ConfigureAwait(false)).Store;

    public Task<StoreReport> GetAsync(CancellationToken cancellationToken) => Task.Run(Report, cancellationToken);

    public Task<StoreReport> NameAsync(string name, Actor actor, CancellationToken cancellationToken) =>
        Task.Run(() => Name(name, actor, cancellationToken), cancellationToken);

    public Task<StoreComparison> CompareAsync(string location, CancellationToken cancellationToken) =>
        Task.Run(() => StoreComparer.Compare(workspace.Read(), location), cancellationToken);

    public Notice? TakeCreationNotice() => workspace.Creation.TakeNotice();

    private StoreReport Name(string typed, Actor actor, CancellationToken cancellationToken)
    {
        var name = LedgerText.Line(typed, "The store's name", LongestName);
        var store = workspace.Read().Store;
        if (store.Name != name)
        {
            cancellationToken.ThrowIfCancellationRequested();
            workspace.Database.Write(transaction => transaction.Append(StoreEntry.Naming(actor, store.Id, name)));
        }

        return Report();
    }

    private StoreReport Report()
    {
        var history = workspace.Read();
        var head = new LedgerPosition(workspace.Database.Read(LedgerQueries.Head).Position);
        var entries = history.Changes.Where(change => change.Kind == ChangeKind.Store).ToList();
        var copying = entries.FindLast(entry => entry.CopiedFrom is not null);
        return new StoreReport(history.Store.Id, history.Store.Name, history.Changes[0].At, head)
        {
            Named = Act.Of(entries.LastOrDefault()),
            CopiedFrom = copying?.CopiedFrom,
            Copied = Act.Of(copying),
            TestCopy = history.Store.TestCopy,
            Location = workspace.Database.Name,
        };
    }
}
