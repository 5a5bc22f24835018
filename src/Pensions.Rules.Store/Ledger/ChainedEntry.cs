namespace Pensions.Rules.Store.Ledger;

/// <summary>
/// An entry that was read without its neighbours, with what is needed to check its place in the chain.
/// </summary>
/// <param name="Previous">The hash of the entry before it.</param>
internal readonly record struct ChainedEntry(Entry Entry, byte[] Previous);
