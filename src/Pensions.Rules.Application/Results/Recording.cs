namespace Pensions.Rules.Application;

/// <summary>A record's body, and where and when it entered the ledger.</summary>
internal readonly record struct Recording(RecordBody Body, long Position, string At, byte[] Hash)
{
    public RecordId Id => new(RecordIds.Of(Position, Hash));

    /// <summary>Nothing can have become of a record that has only just been made.</summary>
    public RecordLife Life { get; init; } = RecordLife.Untouched;

    public static Recording Of(Entry entry, RecordBody body) => new(body, entry.Position, entry.At, entry.Hash);

    public static Recording Of(in LedgerRow row, RecordBody body) => new(body, row.Position, row.At, row.Hash);
}
