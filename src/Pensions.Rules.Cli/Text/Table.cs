namespace Pensions.Rules.Cli.Text;

/// <summary>
/// Rows of text in columns. A cell that is too wide to line up runs on, and does not widen its column.
/// </summary>
internal sealed class Table(params string?[] headings)
{
    private const int WidestText = 64;
    private const int WidestFigure = 24;

    private readonly List<string[]> rows = [];

    /// <summary>The columns to line up on the right, counted from 0.</summary>
    public int[] FigureColumns { get; init; } = [];

    /// <summary>Whether it has nothing but its headings.</summary>
    public bool IsEmpty => rows.Count == 0;

    public void Add(params string?[] cells) => rows.Add(Cleaned(cells));

    /// <summary>Adds a label and its value, unless there is no value.</summary>
    public void AddFact(string label, string? value)
    {
        if (value is not null)
        {
            Add(label, value);
        }
    }

    public IEnumerable<string> Lines()
    {
        List<string[]> all = headings.Length == 0 ? rows : [Cleaned(headings), .. rows];
        var widths = new List<int>();
        foreach (var row in all)
        {
            Widen(widths, row);
        }

        return all.Select(row => string.Join("  ", row.Select(Pad)));

        string Pad(string cell, int column) =>
            FigureColumns.Contains(column) ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column]);
    }

    private static string[] Cleaned(string?[] cells) => Array.ConvertAll(cells, cell => Display.OneLine(cell ?? ""));

    private void Widen(List<int> widths, string[] row)
    {
        for (var column = 0; column < row.Length; column++)
        {
            if (column == widths.Count)
            {
                widths.Add(0);
            }

            var widest = FigureColumns.Contains(column) ? WidestFigure : WidestText;
            if (row[column].Length <= widest)
            {
                widths[column] = Math.Max(widths[column], row[column].Length);
            }
        }
    }
}
