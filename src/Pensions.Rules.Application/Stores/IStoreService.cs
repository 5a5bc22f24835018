namespace Pensions.Rules.Application.Stores;

/// <summary>Says which store this is, and how it differs from another.</summary>
public interface IStoreService
{
    /// <summary>The store as it was when last read, or null if nothing has read it. Asking does not open it or wait for it.</summary>
    StoreIdentity? LastSeen { get; }

    /// <summary>The store's id and name, as results give them.</summary>
    Task<StoreIdentity> IdentifyAsync(CancellationToken cancellationToken = default);

    /// <summary>The same, with when it was created and who named it.</summary>
    Task<StoreReport> GetAsync(CancellationToken cancellationToken = default);

    /// <summary>Gives it a name, in place of any that it has. The ledger keeps who did, and the id stays.</summary>
    Task<StoreReport> NameAsync(string name, Actor actor, CancellationToken cancellationToken = default);

    /// <summary>What is in force in only one of this store and another. The other is not written to.</summary>
    /// <param name="location">A file or a <c>postgres://</c> URL. One that is missing or empty is refused.</param>
    /// <param name="cancellationToken">Stops the wait for the stores.</param>
    Task<StoreComparison> CompareAsync(string location, CancellationToken cancellationToken = default);

    /// <summary>
    /// If opening created the store, and no result has said so yet, the notice that does. A calculation, a batch and a
    /// factor take it for themselves. It does not open the store.
    /// </summary>
    Notice? TakeCreationNotice();
}
