namespace Pensions.Rules.Application;

/// <summary>An output or a step's value: an exact number, a date, a yes or no, text, or a list.</summary>
public sealed class ResultValue
{
    private readonly JsonElement? stored;

    internal ResultValue(Value value, DataType type) => (Value, Type) = (value, type);

    private ResultValue(Value value, DataType type, JsonElement json)
        : this(value, type) => stored = json;

    /// <exception cref="InvalidOperationException">It is not a number.</exception>
    public decimal Number => Type.Unit == Unit.Money ? ValueFormat.WithPence(Value.Number) : Value.Number;

    /// <exception cref="InvalidOperationException">It is not a date.</exception>
    public LocalDate Date => Value.Date;

    /// <summary>Any value, lists included, as it stands in the result's JSON.</summary>
    public JsonElement Json => stored ?? ValueFormat.ToJson(Value, Type);

    internal Value Value { get; }

    internal DataType Type { get; }

    /// <summary>As a calculation sheet shows it, such as £48,510.60.</summary>
    public override string ToString() => ValueFormat.Words(Value, Type);

    /// <summary>A stored value whose type is not to hand.</summary>
    internal static ResultValue Stored(JsonElement json) =>
        json.ValueKind == JsonValueKind.Number && json.TryGetDecimal(out var number)
            ? new(new Value(number), DataType.Number, json)
            : new(
                new Value(json.ValueKind == JsonValueKind.String ? json.GetString()! : json.GetRawText()),
                DataType.Text,
                json
            );

    internal void WriteTo(Utf8JsonWriter json)
    {
        if (stored is { } raw)
            raw.WriteTo(json);
        else
            json.WriteValue(Value, Type);
    }
}
