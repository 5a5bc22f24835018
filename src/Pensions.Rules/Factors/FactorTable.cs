using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Factors;

internal enum KeyKind
{
    /// <summary>One row for each whole number.</summary>
    Whole,

    /// <summary>One row for each year, and one column for each month.</summary>
    YearsAndMonths,

    /// <summary>Bands in words. If every key is a plain number, each row runs up to the next.</summary>
    Band,

    /// <summary>Each row runs from its date up to the next.</summary>
    DateBand,
}

/// <summary>How GAD names a table, and the date from which it may be out of date.</summary>
internal sealed record TableLabels(
    string? Title = null,
    string? Series = null,
    string? Reference = null,
    string? GuidanceName = null,
    LocalDate? ReviewAfter = null
);

/// <param name="Cells">Numbers with the digits that were published, or dates; absent where blank.</param>
internal sealed record TableRow(string Key, Value[] Cells);

/// <summary>A table of factors, with its rows in the order of their keys.</summary>
internal sealed class FactorTable
{
    public static readonly string[] KeyKinds = ["whole", "years-months", "band", "date-band"];
    public static readonly string[] Months = [.. Enumerable.Range(0, 12).Select(month => month.Digits())];

    private readonly int[] from,
        to;

    public FactorTable(
        string name,
        KeyKind key,
        string keyName,
        string[] columns,
        IEnumerable<TableRow> rows,
        TableLabels labels
    )
    {
        (Name, Key, KeyName, Columns, Labels) = (name, key, keyName, columns, labels);
        Rows = [.. rows];
        Array.Sort(Array.ConvertAll(Rows, row => BandOf(row.Key).From), Rows);
        from = Array.ConvertAll(Rows, row => BandOf(row.Key).From);
        to = Array.ConvertAll(Rows, row => BandOf(row.Key).To);
        if (key is KeyKind.Band or KeyKind.DateBand && from.SequenceEqual(to))
        {
            for (var i = 0; i < to.Length; i++)
                to[i] = i + 1 < to.Length ? from[i + 1] - 1 : int.MaxValue;
        }
    }

    public string Name { get; }

    public KeyKind Key { get; }

    public string KeyName { get; }

    public string[] Columns { get; }

    public TableRow[] Rows { get; }

    public TableLabels Labels { get; }

    public Band Covers(int row) => new(from[row], to[row]);

    /// <summary>The row that covers the key, or -1. Nothing is clamped or extrapolated.</summary>
    public int RowOf(int key)
    {
        var guess = unchecked(key - from[0]);
        if ((uint)guess < (uint)from.Length && from[guess] == key)
            return guess;
        var found = Array.BinarySearch(from, key);
        if (found < 0)
            found = ~found - 1;
        return found >= 0 && key <= to[found] ? found : -1;
    }

    public int RowOf(LocalDate date) => RowOf(date.ToDateOnly().DayNumber);

    /// <summary>With no name, the only column. Otherwise -1 if there is none such.</summary>
    public int ColumnOf(string? name) => name is null ? (Columns.Length == 1 ? 0 : -1) : Array.IndexOf(Columns, name);

    /// <summary>Every filled cell by its row's key and its column.</summary>
    public Dictionary<(string Row, string Column), Value> Cells() =>
        Rows.SelectMany(row => Columns.Select((column, c) => (key: (row.Key, column), value: row.Cells[c])))
            .Where(cell => cell.value.IsPresent)
            .ToDictionary(cell => cell.key, cell => cell.value);

    public bool HasSameFigures(FactorTable other) =>
        Key == other.Key
        && (Cells(), other.Cells()) is var (mine, theirs)
        && mine.Count == theirs.Count
        && mine.All(cell => cell.Value.Equals(theirs.GetValueOrDefault(cell.Key)));

    public FactorTable With(string name, TableLabels labels) => new(name, Key, KeyName, Columns, Rows, labels);

    /// <summary>A cell or a constant as it is stored.</summary>
    public static string? TextOf(Value cell) =>
        cell.IsNumber ? Show.Exact(cell.Number)
        : cell.IsDate ? cell.Date.Iso()
        : null;

    /// <summary>Reads back <see cref="TextOf"/>; absent if the text is neither a number nor a date.</summary>
    public static Value ValueOf(string? text) =>
        text is null ? default
        : TypedNumber.ReadJson(text, out var number) is null ? new Value(number)
        : TypedDate.ReadOrNull(text) is { } date ? new Value(date)
        : default;

    private Band BandOf(string key) =>
        (
            Key != KeyKind.DateBand ? Band.Parse(key)
            : TypedDate.ReadOrNull(key)?.ToDateOnly().DayNumber is { } day ? new Band(day, day)
            : null
        ) ?? throw PensionsException.Refused($"Table {Name}: {Show.Quoted(key)} is not a row key.");
}
