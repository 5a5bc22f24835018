using System.Text.Json.Serialization;

namespace Pensions.Rules.Application;

/// <summary>
/// The place of an entry in the ledger, from 1. Position 0 is the moment before the store was created.
/// </summary>
/// <param name="Value">The position as a number.</param>
[JsonConverter(typeof(Converter))]
public readonly record struct LedgerPosition(long Value)
{
    /// <summary>The position in digits.</summary>
    public override string ToString() => Value.Digits();

    internal bool IsAfter(LedgerPosition other) => Value > other.Value;

    private sealed class Converter : JsonConverter<LedgerPosition>
    {
        public override LedgerPosition Read(
            ref Utf8JsonReader reader,
            Type typeToConvert,
            JsonSerializerOptions options
        ) => new(reader.GetInt64());

        public override void Write(Utf8JsonWriter writer, LedgerPosition value, JsonSerializerOptions options) =>
            writer.WriteNumberValue(value.Value);
    }
}
