namespace Pensions.Rules.Application;

/// <summary>How a <see cref="PensionsService"/> finds its store, and shares the machine.</summary>
public sealed class PensionsOptions
{
    /// <summary>
    /// A file or a <c>postgres://</c> URL. By default, <c>PENSIONS_DB</c>, or else a file in the user's data folder.
    /// </summary>
    public string? Store { get; set; }

    /// <summary>Who the ledger says is asking. By default, the operating-system user.</summary>
    public string? Actor { get; set; }

    /// <summary>What opening may add to the store.</summary>
    public StoreOpening Opening { get; set; }

    /// <summary>
    /// How many threads one batch, replay or impact may calculate on. A service gives it one, to leave room for single
    /// calculations.
    /// </summary>
    public int Threads { get; set; } = Math.Min(Environment.ProcessorCount, 4);
}
