namespace Pensions.Rules.Application.Factors;

/// <summary>How a table's rows are found.</summary>
public enum TableKey
{
    /// <summary>One row for each whole number.</summary>
    Whole,

    /// <summary>One row for each year, and one column for each month.</summary>
    YearsAndMonths,

    /// <summary>Each row covers a band of whole numbers.</summary>
    Band,

    /// <summary>Each row runs from its date up to the next.</summary>
    DateBand,

    /// <summary>Each row has a name.</summary>
    Text,

    /// <summary>Each row is a tax year, or several.</summary>
    TaxYear,

    /// <summary>Each row covers a band of amounts in pounds.</summary>
    MoneyBand,

    /// <summary>Each row covers a band of years and months.</summary>
    YearsMonthsBand,
}

/// <summary>A whole table, with all that is needed to draw it.</summary>
/// <param name="Name">Its name in its set.</param>
/// <param name="Title">Its name in words.</param>
/// <param name="Key">How its rows are found.</param>
/// <param name="KeyName">What its keys are, such as "Age".</param>
/// <param name="Columns">The names of each row's cells.</param>
/// <param name="Rows">In the order of their keys.</param>
public sealed record FactorGrid(
    string Name,
    string? Title,
    TableKey Key,
    string KeyName,
    IReadOnlyList<string> Columns,
    IReadOnlyList<GridRow> Rows
)
{
    internal static FactorGrid Of(FactorTable table)
    {
        var rows = new List<GridRow>();
        foreach (var (index, row) in table.Rows.Index())
        {
            var band = table.Covers(index) ?? new Band(index, index);
            var isOpenBelow = band.From == int.MinValue;
            rows.Add(
                new GridRow(row.Key, isOpenBelow ? band.To : band.From, Array.ConvertAll(row.Cells, FactorCell.Of))
            );
        }

        return new FactorGrid(table.Name, table.Labels.Title, KeyOf(table), table.KeyName, table.Columns, rows);
    }

    private static TableKey KeyOf(FactorTable table) =>
        table.Key switch
        {
            KeyKind.Whole => TableKey.Whole,
            KeyKind.YearsAndMonths => TableKey.YearsAndMonths,
            KeyKind.Band => TableKey.Band,
            KeyKind.DateBand => TableKey.DateBand,
            KeyKind.Text => TableKey.Text,
            KeyKind.TaxYear => TableKey.TaxYear,
            KeyKind.MoneyBand => TableKey.MoneyBand,
            _ => TableKey.YearsMonthsBand,
        };
}

/// <summary>One row of a <see cref="FactorGrid"/>.</summary>
/// <param name="Key">Its key as published.</param>
/// <param name="Position">
/// Where to plot it: its key as a number, or the start of its band. That is in months for a band of years and months.
/// For a text or a band of money, it is the row's place in the table, from 0.
/// </param>
/// <param name="Cells">Null where the table is blank.</param>
public sealed record GridRow(string Key, int Position, IReadOnlyList<FactorCell?> Cells);
