using System.Text.Json.Serialization;

namespace Pensions.Rules.Application;

/// <summary>An output or a step's value: an exact number, a date, a yes or no, text, a list or a record.</summary>
[JsonConverter(typeof(ValueConverter))]
public sealed class ResultValue
{
    /// <summary>Set when it was read from the store without its type, so that it is written out as it was.</summary>
    private readonly JsonElement? stored;

    internal ResultValue(Value value, DataType type, JsonElement? stored = null)
    {
        Value = value;
        Type = type;
        this.stored = stored;
    }

    /// <summary>Which of the other properties can be read.</summary>
    public ValueKind Kind => KindOf(Type);

    /// <summary>Whether it is neither a list nor a record.</summary>
    public bool IsScalar => Type.IsScalar;

    /// <summary>Whether it is an amount in pounds.</summary>
    public bool IsMoney => Type.Unit == Unit.Money;

    /// <summary>The exact number. Money has at least its pence, and 2% is 0.02.</summary>
    /// <exception cref="InvalidOperationException">It is not a number.</exception>
    public decimal Number => IsMoney ? ValueFormat.WithPence(Value.Number) : Value.Number;

    /// <summary>The date.</summary>
    /// <exception cref="InvalidOperationException">It is not a date.</exception>
    public LocalDate Date => Value.Date;

    /// <summary>True for yes.</summary>
    /// <exception cref="InvalidOperationException">It is not a yes or no.</exception>
    public bool YesNo => Value.YesNo;

    /// <summary>The text, or the value of a choice.</summary>
    /// <exception cref="InvalidOperationException">It is not text.</exception>
    public string Text => Value.Text;

    /// <summary>The items of a list, in order.</summary>
    /// <exception cref="InvalidOperationException">It is not a list.</exception>
    public IReadOnlyList<ResultValue> Items
    {
        get
        {
            var itemType = Type.Item ?? throw new InvalidOperationException("A value is not a list.");
            return Array.ConvertAll(Value.Items, item => new ResultValue(item, itemType));
        }
    }

    /// <summary>The fields of a record by name, without those that are absent.</summary>
    /// <exception cref="InvalidOperationException">It is not a record.</exception>
    public IReadOnlyDictionary<string, ResultValue> Fields
    {
        get
        {
            if (Kind != ValueKind.Record)
            {
                throw new InvalidOperationException("A value is not a record.");
            }

            return Present(Type.Fields, Value.Items).ToDictionary(figure => figure.Name, figure => figure.Value);
        }
    }

    /// <summary>For a list of records, every field that an item may have. Otherwise it is empty.</summary>
    public IReadOnlyList<ValueColumn> Columns =>
        Array.ConvertAll(Type.Item?.Fields ?? [], column => new ValueColumn(
            column.Name,
            column.Label,
            KindOf(column.Type)
        ));

    /// <summary>Any value, lists included, as it stands in the result's JSON.</summary>
    public JsonElement Json => stored ?? ValueFormat.ToJson(Value, Type);

    internal Value Value { get; }

    internal DataType Type { get; }

    /// <summary>An amount in pounds.</summary>
    public static ResultValue OfMoney(decimal amount) => new(new Value(amount), DataType.Money);

    /// <summary>A plain number, such as a factor.</summary>
    public static ResultValue OfNumber(decimal number) => new(new Value(number), DataType.Number);

    /// <summary>A date.</summary>
    public static ResultValue OfDate(LocalDate date) => new(new Value(date), DataType.Date);

    /// <summary>A yes or a no.</summary>
    public static ResultValue OfYesNo(bool yes) => new(new Value(yes), DataType.YesNo);

    /// <summary>Some text.</summary>
    public static ResultValue OfText(string text) => new(new Value(text), DataType.Text);

    /// <summary>
    /// A list. Its items must be of one kind, and records must have the same fields in the same order.
    /// </summary>
    /// <exception cref="ArgumentException">The items differ in kind.</exception>
    public static ResultValue OfList(params IReadOnlyList<ResultValue> items)
    {
        var itemType = items.Count == 0 ? DataType.Text : items[0].Type;
        if (items.Any(item => DataType.Common(itemType, item.Type) is null))
        {
            throw new ArgumentException("The items of a list must be of one kind.", nameof(items));
        }

        Value[] values = [.. items.Select(item => item.Value)];
        return new ResultValue(new Value(values), DataType.ListOf(itemType));
    }

    /// <summary>A record, to be an item of a list.</summary>
    public static ResultValue OfRecord(params IReadOnlyList<Figure> fields)
    {
        var type = DataType.RecordOf(fields.Select(each => new Field(each.Name, each.Label, each.Value.Type, false)));
        Value[] values = [.. fields.Select(each => each.Value.Value)];
        return new ResultValue(new Value(values), type);
    }

    /// <summary>As a calculation sheet shows it, such as £48,510.60. A choice shows its label.</summary>
    public override string ToString() => ValueFormat.Labelled(Value, Type);

    /// <summary>A stored value whose type is not to hand. Anything but a number is kept as text.</summary>
    internal static ResultValue Stored(JsonElement json)
    {
        if (json.ValueKind == JsonValueKind.Number && json.TryGetDecimal(out var number))
        {
            return new ResultValue(new Value(number), DataType.Number, json);
        }

        var text = json.ValueKind == JsonValueKind.String ? json.GetString()! : json.GetRawText();
        return new ResultValue(new Value(text), DataType.Text, json);
    }

    /// <summary>A cell of a table or a constant. Null if it is blank.</summary>
    internal static ResultValue? OfCell(Value cell)
    {
        if (!cell.IsPresent)
        {
            return null;
        }

        return new ResultValue(cell, cell.IsDate ? DataType.Date : DataType.Number);
    }

    /// <summary>Pairs values with their fields, and leaves out those that are absent.</summary>
    internal static List<Figure> Present(Field[] fields, Value[] values)
    {
        var figures = new List<Figure>();
        for (var i = 0; i < values.Length; i++)
        {
            if (values[i].IsPresent)
            {
                figures.Add(new Figure(fields[i].Name, fields[i].Label, new ResultValue(values[i], fields[i].Type)));
            }
        }

        return figures;
    }

    internal void WriteTo(Utf8JsonWriter json)
    {
        if (stored is { } original)
        {
            original.WriteTo(json);
        }
        else
        {
            json.WriteValue(Value, Type);
        }
    }

    private static ValueKind KindOf(DataType type) =>
        type.Kind switch
        {
            Values.Kind.Number => ValueKind.Number,
            Values.Kind.Date => ValueKind.Date,
            Values.Kind.YesNo => ValueKind.YesNo,
            Values.Kind.Text => ValueKind.Text,
            Values.Kind.List => ValueKind.List,
            _ => ValueKind.Record,
        };

    private sealed class ValueConverter : JsonConverter<ResultValue>
    {
        public override ResultValue Read(
            ref Utf8JsonReader reader,
            Type typeToConvert,
            JsonSerializerOptions options
        ) => Stored(JsonElement.ParseValue(ref reader));

        public override void Write(Utf8JsonWriter writer, ResultValue value, JsonSerializerOptions options) =>
            value.WriteTo(writer);
    }
}
