using Pensions.Rules.Text;

namespace Pensions.Rules.Values;

/// <summary>Values as JSON and as words. Numbers are written exactly, and money with at least its pence.</summary>
internal static class ValueFormat
{
    /// <summary>The room that <see cref="Digits"/> needs.</summary>
    public const int LongestNumber = 32;

    /// <summary>
    /// A factor keeps the trailing zeros that were published. A number with more places was worked out.
    /// </summary>
    private const int MostPublishedPlaces = 4;

    /// <summary>
    /// A number as JSON and CSV have it. The framework's own formatting took a fifth of a batch's time.
    /// </summary>
    public static ReadOnlySpan<byte> Digits(Value value, DataType type, Span<byte> room)
    {
        var number = NumberToWrite(value, type);
        var parts = DecimalParts.Of(number);
        if (!parts.FitsLong || parts.IsNegative)
        {
            return DigitsSlowly(number, room);
        }

        // From the last digit backwards, until there is one before the point and none is left.
        var at = room.Length;
        int placesLeft = number.Scale;
        for (var rest = parts.LowDigits; rest != 0 || placesLeft >= 0; rest /= 10)
        {
            at--;
            room[at] = (byte)('0' + (rest % 10));
            placesLeft--;
            if (placesLeft == 0)
            {
                at--;
                room[at] = (byte)'.';
            }
        }

        return room[at..];
    }

    public static void WriteValue(this Utf8JsonWriter json, Value value, DataType type)
    {
        if (!value.IsPresent)
        {
            json.WriteNullValue();
            return;
        }

        switch (type.Kind)
        {
            // A raw value would not be indented.
            case Kind.Number when json.Options.Indented:
                json.WriteNumberValue(NumberToWrite(value, type));
                break;
            case Kind.Number:
                json.WriteRawValue(Digits(value, type, stackalloc byte[LongestNumber]), skipInputValidation: true);
                break;
            case Kind.Date:
                WriteDate(json, value.Date);
                break;
            case Kind.YesNo:
                json.WriteBooleanValue(value.YesNo);
                break;
            case Kind.Text:
                json.WriteStringValue(value.Text);
                break;
            case Kind.List:
                WriteList(json, value.Items, type.Item!);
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
            if (values[i].IsPresent)
            {
                json.WritePropertyName(fields[i].JsonName);
                json.WriteValue(values[i], fields[i].Type);
            }
        }

        json.WriteEndObject();
    }

    public static JsonElement ToJson(Value value, DataType type) =>
        JsonElement.Parse(JsonText.Canonical(json => json.WriteValue(value, type)));

    /// <summary>Reads back what <see cref="WriteValue"/> wrote.</summary>
    public static Value FromJson(JsonElement json, DataType type)
    {
        if (json.ValueKind == JsonValueKind.Null)
        {
            return default;
        }

        return type.Kind switch
        {
            Kind.Number => new Value(json.GetDecimal()),
            Kind.Date => new Value(ReadDate(json.GetString()!)),
            Kind.YesNo => new Value(json.GetBoolean()),
            Kind.Text => new Value(json.GetString()!),
            Kind.List => ReadList(json, type.Item!),
            _ => ReadRecord(json, type.Fields),
        };
    }

    /// <summary>With each choice as its code. This is frozen, since language 1 stores messages that hold it.</summary>
    public static string Words(Value value, DataType type) => Words(value, type, labelled: false);

    /// <summary>As a person reads it, with each choice as its label.</summary>
    public static string Labelled(Value value, DataType type) => Words(value, type, labelled: true);

    /// <summary>With two places, or more if it has part of a penny.</summary>
    public static decimal WithPence(decimal amount)
    {
        if (amount.Scale == 2)
        {
            return amount;
        }

        // A sum has the places of whichever side has more.
        var shortest = amount.Scale < 2 ? amount : Trimmed(amount);
        return shortest + 0.00m;
    }

    /// <summary>The same number without trailing zeros.</summary>
    public static decimal Trimmed(decimal number)
    {
        while (number.Scale > 0)
        {
            var shorter = decimal.Round(number, number.Scale - 1, MidpointRounding.ToZero);
            if (shorter != number)
            {
                break;
            }

            number = shorter;
        }

        return number;
    }

    private static decimal NumberToWrite(Value value, DataType type) =>
        type.Unit == Unit.Money ? WithPence(value.Number) : value.Number;

    private static ReadOnlySpan<byte> DigitsSlowly(decimal number, Span<byte> room)
    {
        if (!number.TryFormat(room, out var length, default, CultureInfo.InvariantCulture))
        {
            throw new OverflowException();
        }

        return room[..length];
    }

    private static void WriteDate(Utf8JsonWriter json, LocalDate date)
    {
        Span<byte> text = stackalloc byte[Show.IsoLength];
        date.ToDateOnly().TryFormat(text, out _, "O", CultureInfo.InvariantCulture);
        json.WriteStringValue(text);
    }

    private static void WriteList(Utf8JsonWriter json, Value[] items, DataType itemType)
    {
        json.WriteStartArray();
        foreach (var item in items)
        {
            json.WriteValue(item, itemType);
        }

        json.WriteEndArray();
    }

    private static LocalDate ReadDate(string iso) =>
        LocalDate.FromDateOnly(DateOnly.ParseExact(iso, "O", CultureInfo.InvariantCulture));

    private static Value ReadList(JsonElement json, DataType itemType) =>
        new([.. json.EnumerateArray().Select(item => FromJson(item, itemType))]);

    private static Value ReadRecord(JsonElement json, Field[] fields)
    {
        var values = new Value[fields.Length];
        for (var i = 0; i < values.Length; i++)
        {
            if (json.Field(fields[i].Name) is { } value)
            {
                values[i] = FromJson(value, fields[i].Type);
            }
        }

        return new Value(values);
    }

    private static string Words(Value value, DataType type, bool labelled)
    {
        if (!value.IsPresent)
        {
            return "none";
        }

        return type.Kind switch
        {
            Kind.Number => NumberWords(value.Number, type.Unit),
            Kind.Date => Show.Date(value.Date),
            Kind.YesNo => value.YesNo ? "yes" : "no",
            Kind.Text => labelled ? type.LabelOf(value.Text) : value.Text,
            Kind.List => ListWords(value.Items, type.Item!, labelled),
            _ => RecordWords(value.Items, type.Fields, labelled),
        };
    }

    private static string NumberWords(decimal number, Unit unit) =>
        unit switch
        {
            Unit.Money => Show.Money(number),
            Unit.Percent => Show.Number(number * 100) + "%",
            _ => number.Scale > MostPublishedPlaces ? Show.Number(number) : Show.Exact(number),
        };

    private static string ListWords(Value[] items, DataType itemType, bool labelled)
    {
        if (items.Length == 0)
        {
            return "none";
        }

        var separator = itemType.IsScalar ? ", " : "; ";
        return string.Join(separator, items.Select(item => Words(item, itemType, labelled)));
    }

    private static string RecordWords(Value[] values, Field[] fields, bool labelled)
    {
        var parts = new List<string>();
        foreach (var (field, value) in fields.Zip(values))
        {
            if (value.IsPresent)
            {
                parts.Add($"{field.Label}: {Words(value, field.Type, labelled)}");
            }
        }

        return string.Join(", ", parts);
    }
}
