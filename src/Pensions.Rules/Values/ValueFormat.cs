using Pensions.Rules.Text;

namespace Pensions.Rules.Values;

/// <summary>Values as JSON and as words. Numbers are written exactly, and money with at least its pence.</summary>
internal static class ValueFormat
{
    public const int LongestNumber = 32;

    /// <summary>A number as JSON and CSV have it. The framework's own formatting took a fifth of a batch's time.</summary>
    public static ReadOnlySpan<byte> Digits(Value value, DataType type, Span<byte> room)
    {
        var number = type.Unit == Unit.Money ? WithPence(value.Number) : value.Number;
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(number, bits);
        if (bits[2] != 0 || bits[3] < 0)
            return number.TryFormat(room, out var length, default, CultureInfo.InvariantCulture)
                ? room[..length]
                : throw new OverflowException();

        var (rest, at) = (((ulong)(uint)bits[1] << 32) | (uint)bits[0], room.Length);
        for (int places = number.Scale; rest != 0 || places >= 0; rest /= 10)
        {
            room[--at] = (byte)('0' + (rest % 10));
            if (--places == 0)
                room[--at] = (byte)'.';
        }

        return room[at..];
    }

    public static void WriteValue(this Utf8JsonWriter json, Value value, DataType type)
    {
        switch (type.Kind)
        {
            case var _ when !value.IsPresent:
                json.WriteNullValue();
                break;
            case Kind.Number when json.Options.Indented:
                json.WriteNumberValue(type.Unit == Unit.Money ? WithPence(value.Number) : value.Number);
                break;
            case Kind.Number:
                json.WriteRawValue(Digits(value, type, stackalloc byte[LongestNumber]), skipInputValidation: true);
                break;
            case Kind.Date:
                Span<byte> date = stackalloc byte[10];
                value.Date.ToDateOnly().TryFormat(date, out _, "O", CultureInfo.InvariantCulture);
                json.WriteStringValue(date);
                break;
            case Kind.YesNo:
                json.WriteBooleanValue(value.YesNo);
                break;
            case Kind.Text:
                json.WriteStringValue(value.Text);
                break;
            case Kind.List:
                json.WriteStartArray();
                foreach (var item in value.Items)
                    json.WriteValue(item, type.Item!);
                json.WriteEndArray();
                break;
            default:
                json.WriteRecord(value.Items, type.Fields);
                break;
        }
    }

    /// <summary>Absent fields are left out.</summary>
    public static void WriteRecord(this Utf8JsonWriter json, ReadOnlySpan<Value> values, Field[] fields)
    {
        json.WriteStartObject();
        for (var i = 0; i < fields.Length; i++)
        {
            if (!values[i].IsPresent)
                continue;
            json.WritePropertyName(fields[i].JsonName);
            json.WriteValue(values[i], fields[i].Type);
        }

        json.WriteEndObject();
    }

    public static JsonElement ToJson(Value value, DataType type) =>
        JsonElement.Parse(JsonText.Canonical(json => json.WriteValue(value, type)));

    /// <summary>Reads back what <see cref="WriteValue"/> wrote.</summary>
    public static Value FromJson(JsonElement json, DataType type) =>
        json.ValueKind == JsonValueKind.Null
            ? default
            : type.Kind switch
            {
                Kind.Number => new Value(json.GetDecimal()),
                Kind.Date => new Value(
                    LocalDate.FromDateOnly(DateOnly.ParseExact(json.GetString()!, "O", CultureInfo.InvariantCulture))
                ),
                Kind.YesNo => new Value(json.GetBoolean()),
                Kind.Text => new Value(json.GetString()!),
                Kind.List => new Value([.. json.EnumerateArray().Select(item => FromJson(item, type.Item!))]),
                _ => new Value([
                    .. type.Fields.Select(field =>
                        json.Field(field.Name) is { } value ? FromJson(value, field.Type) : default
                    ),
                ]),
            };

    public static string Words(Value value, DataType type) =>
        !value.IsPresent
            ? "none"
            : type.Kind switch
            {
                Kind.Number => type.Unit switch
                {
                    Unit.Money => Show.Money(value.Number),
                    Unit.Percent => Show.Number(value.Number * 100) + "%",
                    _ => value.Number.Scale > 4 ? Show.Number(value.Number) : Show.Exact(value.Number),
                },
                Kind.Date => Show.Date(value.Date),
                Kind.YesNo => value.YesNo ? "yes" : "no",
                Kind.Text => value.Text,
                Kind.List when value.Items.Length == 0 => "none",
                Kind.List => string.Join(
                    type.Item!.IsScalar ? ", " : "; ",
                    value.Items.Select(item => Words(item, type.Item))
                ),
                _ => string.Join(
                    ", ",
                    type.Fields.Zip(value.Items)
                        .Where(f => f.Second.IsPresent)
                        .Select(f => $"{f.First.Label}: {Words(f.Second, f.First.Type)}")
                ),
            };

    public static decimal WithPence(decimal amount) =>
        amount.Scale == 2 ? amount : (amount.Scale < 2 ? amount : Trimmed(amount)) + 0.00m;

    /// <summary>The same number without trailing zeros.</summary>
    public static decimal Trimmed(decimal number)
    {
        while (
            number.Scale > 0
            && decimal.Round(number, number.Scale - 1, MidpointRounding.ToZero) is var shorter
            && shorter == number
        )
            number = shorter;
        return number;
    }
}
