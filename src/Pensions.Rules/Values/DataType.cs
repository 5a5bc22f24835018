namespace Pensions.Rules.Values;

internal enum Kind
{
    Number,
    Date,
    YesNo,
    Text,
    List,
    Record,
}

/// <summary>How a number is shown. It never changes the arithmetic.</summary>
internal enum Unit
{
    Plain,
    Money,
    Percent,
}

internal sealed record Field(string Name, string Label, DataType Type, bool Optional)
{
    public JsonEncodedText JsonName { get; } = JsonEncodedText.Encode(Name);
}

internal sealed record DataType(Kind Kind, Unit Unit = Unit.Plain)
{
    public static readonly DataType Number = new(Kind.Number);
    public static readonly DataType Money = new(Kind.Number, Unit.Money);
    public static readonly DataType Percent = new(Kind.Number, Unit.Percent);
    public static readonly DataType Date = new(Kind.Date);
    public static readonly DataType YesNo = new(Kind.YesNo);
    public static readonly DataType Text = new(Kind.Text);

    /// <summary>All that a text can be, where that is known.</summary>
    public IReadOnlyList<string>? Choices { get; init; }

    public DataType? Item { get; private init; }

    public Field[] Fields { get; private init; } = [];

    public bool IsScalar => Kind is not (Kind.List or Kind.Record);

    public static DataType ListOf(DataType item) => new(Kind.List) { Item = item };

    public static DataType RecordOf(IEnumerable<Field> fields) => new(Kind.Record) { Fields = [.. fields] };

    /// <summary>The type of a value that may be either, or null if they do not agree.</summary>
    public static DataType? Common(DataType a, DataType b) =>
        a.Kind != b.Kind ? null
        : a.Kind == Kind.Number ? (a.Unit == Unit.Plain || b.Unit == Unit.Money ? b : a)
        : a.Kind == Kind.Text
            ? Text with
            {
                Choices = a.Choices is null || b.Choices is null ? null : [.. a.Choices.Union(b.Choices)],
            }
        : a.Kind == Kind.List ? (Common(a.Item!, b.Item!) is { } item ? ListOf(item) : null)
        : a.Fields.Length == b.Fields.Length && a.Fields.Zip(b.Fields).All(Agree) ? a
        : null;

    public int IndexOf(string field) => Array.FindIndex(Fields, f => f.Name == field);

    public override string ToString() =>
        Kind switch
        {
            Kind.Number => Unit == Unit.Money ? "money" : "number",
            Kind.Date => "date",
            Kind.YesNo => "yes-no",
            Kind.Text => "text",
            Kind.List => "list",
            _ => "record",
        };

    private static bool Agree((Field A, Field B) pair) =>
        pair.A.Name == pair.B.Name
        && pair.A.Optional == pair.B.Optional
        && Common(pair.A.Type, pair.B.Type) is not null;
}
