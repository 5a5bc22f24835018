namespace Pensions.Rules.Store.Ledger;

/// <summary>An entry as it is stored. Nothing in it has been checked.</summary>
/// <param name="Content">Null when there is no personal part, or it has gone.</param>
/// <param name="ErasedBy">The position of the entry that erased the personal part.</param>
internal sealed record Entry(
    long Position,
    Subject Subject,
    string At,
    byte[]? Seal,
    byte[] Hash,
    string? Reference = null,
    byte[]? Content = null,
    long? ErasedBy = null
)
{
    public string Id => RecordIds.Of(Position, Hash);
}
