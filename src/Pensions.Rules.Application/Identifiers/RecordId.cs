using System.Text.Json.Serialization;

namespace Pensions.Rules.Application;

/// <summary>
/// The id of a recorded calculation, such as <c>r0000000041-9f3a2c1b07</c>. Case and spaces around it do not matter.
/// </summary>
/// <param name="Value">The id as text.</param>
[JsonConverter(typeof(Converter))]
public readonly record struct RecordId(string Value)
{
    /// <summary>Whether it has the form of a record's id. That does not mean that there is such a record.</summary>
    public bool IsWellFormed => Position is not null;

    internal long? Position => RecordIds.PositionIn(Value);

    /// <summary>The id as text.</summary>
    public override string ToString() => Value;

    /// <summary>As the ledger has it, whatever was typed.</summary>
    internal RecordId Tidied() => new(Value.Trim().ToLowerInvariant());

    internal static RecordId Of(Entry entry) => new(entry.Id);

    internal static RecordId Of(in LedgerRow row) => new(RecordIds.Of(row.Position, row.Hash));

    internal static RecordId? OrNull(string? text) => text is null ? null : new RecordId(text);

    private sealed class Converter : TextConverter<RecordId>
    {
        protected override RecordId FromText(string text) => new(text);
    }
}
