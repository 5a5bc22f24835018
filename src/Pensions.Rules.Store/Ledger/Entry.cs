namespace Pensions.Rules.Store.Ledger;

/// <summary>What an entry says, without its place or time. The records of a batch share a few of these.</summary>
/// <param name="Body">A JSON object with no personal data.</param>
internal sealed record Subject(string Kind, string Actor, string Body)
{
    public const string Calculation = "calculation",
        Recalculation = "recalculation",
        Erasure = "erasure";

    public bool IsRecord => Kind is Calculation or Recalculation;

    /// <summary>It can change what is in force, or who has access.</summary>
    public bool IsGovernance => !IsRecord && Kind != Erasure;
}

/// <summary>The part of a record that can be erased.</summary>
/// <param name="Content">UTF-8 JSON, which starts with its salt.</param>
/// <param name="Seal">The SHA-256 of the content.</param>
internal readonly record struct PersonalPart(string Reference, ReadOnlyMemory<byte> Content, byte[] Seal);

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
    public string Id => RecordId.Of(Position, Hash);
}
