using Pensions.Rules.Factors;
using Pensions.Rules.Values;

namespace Pensions.Rules.Files.Tables;

/// <summary>A table's values under their headings, before they are checked.</summary>
internal sealed record TableGrid(string[] Columns, List<TableRow> Rows)
{
    public bool HasMonthsAsColumns => Array.TrueForAll(Columns, name => TableHeading.MonthOf(name) is not null);

    /// <summary>Swaps rows and columns. Every heading must be a key.</summary>
    public TableGrid Transposed()
    {
        var rows = Columns.Select((name, column) => new TableRow(TableHeading.KeyOf(name)!, ValuesIn(column)));
        return new TableGrid([.. Rows.Select(row => row.Key)], [.. rows]);
    }

    /// <summary>Makes "Month 3" into "3". Every heading must be a month.</summary>
    public TableGrid WithMonthsAsNumbers()
    {
        var months = Array.ConvertAll(Columns, name => TableHeading.MonthOf(name)!.Value.Digits());
        return this with { Columns = months };
    }

    /// <summary>Puts the months in order, with a blank column for each that is missing.</summary>
    public TableGrid WithEveryMonth()
    {
        var positions = Array.ConvertAll(FactorTable.Months, month => Array.IndexOf(Columns, month));
        Value[] ByMonth(Value[] cells) => Array.ConvertAll(positions, column => column < 0 ? default : cells[column]);

        return new TableGrid(FactorTable.Months, Rows.ConvertAll(row => row with { Cells = ByMonth(row.Cells) }));
    }

    /// <summary>A row with no factor in any column is the same as no row.</summary>
    public TableGrid WithoutBlankRows() => this with { Rows = Rows.FindAll(HasAnyValue) };

    private static bool HasAnyValue(TableRow row) => row.Cells.Any(cell => cell.IsPresent);

    private Value[] ValuesIn(int column) => [.. Rows.Select(row => row.Cells[column])];
}
