namespace Pensions.Rules.Store.Ledger;

/// <summary>A later entry that replaces a record, or that makes it void.</summary>
/// <param name="Record">The record's position.</param>
/// <param name="Position">The later entry's.</param>
/// <param name="Hash">The later entry's.</param>
internal readonly record struct Succession(long Record, long Position, byte[] Hash)
{
    public string Id => RecordIds.Of(Position, Hash);
}
