namespace Pensions.Rules.Store.Ledger;

/// <summary>An entry ready to insert.</summary>
/// <param name="Reference">Null when it has no personal part.</param>
internal readonly record struct LedgerRow(
    long Position,
    Subject Subject,
    string At,
    byte[]? Seal,
    byte[] Hash,
    string? Reference,
    ReadOnlyMemory<byte> Content
);
