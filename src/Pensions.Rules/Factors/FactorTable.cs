using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Factors;

/// <summary>A table of factors, with its rows in the order of their keys.</summary>
internal sealed class FactorTable
{
    /// <summary>Each <see cref="KeyKind"/> as files spell it, in the same order.</summary>
    public static readonly string[] KeyKinds = ["whole", "years-months", "band", "date-band"];

    /// <summary>The columns of a table by years and months.</summary>
    public static readonly string[] Months = [.. Enumerable.Range(0, 12).Select(month => month.Digits())];

    // The first and last key that each row covers. A date is held as its day number.
    private readonly int[] firstKeys;
    private readonly int[] lastKeys;

    public FactorTable(
        string name,
        KeyKind key,
        string keyName,
        string[] columns,
        IEnumerable<TableRow> rows,
        TableLabels labels
    )
    {
        Name = name;
        Key = key;
        KeyName = keyName;
        Columns = columns;
        Labels = labels;
        Rows = [.. rows];
        firstKeys = Array.ConvertAll(Rows, row => BandOf(row.Key).From);
        Array.Sort(firstKeys, Rows);
        lastKeys = Array.ConvertAll(Rows, row => BandOf(row.Key).To);

        var isBanded = key is KeyKind.Band or KeyKind.DateBand;
        if (isBanded && firstKeys.SequenceEqual(lastKeys))
        {
            RunEachRowUpToTheNext();
        }
    }

    public string Name { get; }

    public KeyKind Key { get; }

    public string KeyName { get; }

    public string[] Columns { get; }

    public TableRow[] Rows { get; }

    public TableLabels Labels { get; }

    /// <summary>A cell or a constant as it is stored; null if it is blank.</summary>
    public static string? TextOf(Value cell)
    {
        if (cell.IsNumber)
        {
            return Show.Exact(cell.Number);
        }

        return cell.IsDate ? cell.Date.Iso() : null;
    }

    /// <summary>Reads back <see cref="TextOf"/>; absent if the text is neither a number nor a date.</summary>
    public static Value ValueOf(string? text)
    {
        if (text is not null && TypedNumber.ReadJson(text, out var number) is null)
        {
            return new Value(number);
        }

        return TypedDate.ReadOrNull(text) is { } date ? new Value(date) : default;
    }

    public Band Covers(int row) => new(firstKeys[row], lastKeys[row]);

    /// <summary>The row that covers the key, or -1. Nothing is clamped or extrapolated.</summary>
    public int RowOf(int key)
    {
        // Most tables have one row for each number, and need no search.
        var guess = unchecked(key - firstKeys[0]);
        if (guess >= 0 && guess < firstKeys.Length && firstKeys[guess] == key)
        {
            return guess;
        }

        var found = Array.BinarySearch(firstKeys, key);
        var row = found >= 0 ? found : ~found - 1;
        return row >= 0 && key <= lastKeys[row] ? row : -1;
    }

    public int RowOf(LocalDate date) => RowOf(date.ToDateOnly().DayNumber);

    /// <summary>With no name, the only column. Otherwise -1 if there is none such.</summary>
    public int ColumnOf(string? name)
    {
        if (name is null)
        {
            return Columns.Length == 1 ? 0 : -1;
        }

        return Array.IndexOf(Columns, name);
    }

    /// <summary>Every filled cell by its row's key and its column.</summary>
    public Dictionary<(string Row, string Column), Value> Cells()
    {
        var cells = new Dictionary<(string Row, string Column), Value>();
        foreach (var row in Rows)
        {
            for (var i = 0; i < Columns.Length; i++)
            {
                if (row.Cells[i].IsPresent)
                {
                    cells.Add((row.Key, Columns[i]), row.Cells[i]);
                }
            }
        }

        return cells;
    }

    /// <summary>Labels, the order of columns and trailing zeros make no difference.</summary>
    public bool HasSameFigures(FactorTable other)
    {
        if (Key != other.Key)
        {
            return false;
        }

        var mine = Cells();
        var theirs = other.Cells();
        return mine.Count == theirs.Count && mine.All(cell => cell.Value.Equals(theirs.GetValueOrDefault(cell.Key)));
    }

    public FactorTable With(string name, TableLabels labels) => new(name, Key, KeyName, Columns, Rows, labels);

    private void RunEachRowUpToTheNext()
    {
        for (var i = 0; i < lastKeys.Length; i++)
        {
            var isLast = i == lastKeys.Length - 1;
            lastKeys[i] = isLast ? int.MaxValue : firstKeys[i + 1] - 1;
        }
    }

    private Band BandOf(string key)
    {
        var band = Key == KeyKind.DateBand ? DayOf(key) : Band.Parse(key);
        return band ?? throw PensionsException.Refused($"Table {Name}: {Show.Quoted(key)} is not a row key.");
    }

    private static Band? DayOf(string date) =>
        TypedDate.ReadOrNull(date)?.ToDateOnly().DayNumber is { } day ? new Band(day, day) : null;
}
