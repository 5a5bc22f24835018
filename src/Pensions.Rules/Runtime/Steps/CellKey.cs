using Pensions.Rules.Factors;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime.Steps;

/// <summary>What a case asks a table for.</summary>
/// <param name="Months">Nil unless the look-up gives a month.</param>
/// <param name="Column">Absent unless the case chooses the column.</param>
internal readonly record struct CellKey(Value Row, int Months, Value Column)
{
    /// <summary>Whether it falls between the whole numbers by which the table is keyed.</summary>
    public bool IsFractionIn(FactorTable table) =>
        table.Key is KeyKind.Whole or KeyKind.Band && !Row.Exact.IsInt(out _) && !decimal.IsInteger(Row.Number);

    /// <summary>The row that covers it, or -1. Only a table of money takes a number that is not whole.</summary>
    public int RowIn(FactorTable table) =>
        table.Key switch
        {
            KeyKind.DateBand => table.RowOf(Row.Date),
            KeyKind.Text => table.RowOf(Row.Text),
            KeyKind.MoneyBand => table.RowOfAmount(Row.Number),
            KeyKind.YearsMonthsBand => table.RowOf(Functions.Whole(Row.Exact), Months),
            _ => table.RowOf(Functions.Whole(Row.Exact)),
        };

    /// <summary>Its column, or -1.</summary>
    /// <param name="named">The position of the column that the workflow names.</param>
    public int ColumnIn(FactorTable table, int named)
    {
        if (table.Key == KeyKind.YearsAndMonths)
        {
            return Months >= 0 && Months < table.Columns.Length ? Months : -1;
        }

        if (!Column.IsPresent)
        {
            return named;
        }

        return Column.IsNumber ? table.ColumnFor(Column.Number) : table.ColumnFor(Column.Text);
    }

    /// <summary>To follow "has no factor for". Stored notices hold these words, so they are frozen.</summary>
    public string InWords(FactorTable table, FactorUse use)
    {
        if (use.Shape!.ByDate && !Column.IsPresent)
        {
            return Show.Date(Row.Date);
        }

        var name = Column.IsPresent ? table.Columns[ColumnIn(table, named: -1)] : use.Column;
        var hasColumn = name is not null && table.Key != KeyKind.YearsAndMonths;
        return hasColumn ? $"{RowInWords(table)} in its column '{name}'" : RowInWords(table);
    }

    private string RowInWords(FactorTable table) =>
        table.Key switch
        {
            KeyKind.DateBand => Show.Date(Row.Date),
            KeyKind.Text => $"{table.KeyName.ToLowerInvariant()} '{Row.Text}'",
            KeyKind.MoneyBand => Show.Money(Row.Number),
            KeyKind.TaxYear => $"the tax year that starts in {Show.Number(Row.Number)}",
            KeyKind.YearsAndMonths or KeyKind.YearsMonthsBand =>
                $"{Show.Number(Row.Number)} years and {Show.Count(Months, "month")}",
            _ => $"{table.KeyName.ToLowerInvariant()} {Show.Number(Row.Number)}",
        };
}
