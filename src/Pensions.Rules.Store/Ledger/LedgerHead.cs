namespace Pensions.Rules.Store.Ledger;

/// <summary>Where the ledger ends: the position, hash and time of its last entry.</summary>
internal readonly record struct LedgerHead(long Position, byte[] Hash, string At)
{
    /// <summary>The head of a ledger with no entries. Every time is after its own.</summary>
    public static LedgerHead Empty => new(0, Chain.Start, "");
}
