using Pensions.Rules.Factors;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime;

/// <summary>How a look-up finds its cell.</summary>
internal sealed record TableShape(bool ByDate, bool ByMonth, bool MayBeBlank);

/// <summary>A table or a constant that a workflow reads, and what it expects of it.</summary>
/// <param name="AsAtSlot">The input whose date the set is read at, instead of the effective date.</param>
/// <param name="Shape">Null for a constant.</param>
internal sealed record FactorUse(
    int Index,
    string Alias,
    string Set,
    string Item,
    int? AsAtSlot,
    DataType Type,
    string? Place,
    TableShape? Shape = null,
    string? Column = null
)
{
    /// <summary>The table is declared optional, so no release need supply it.</summary>
    public bool IsOptional { get; init; }

    public string Name { get; } = $"{Alias}.{Item}";

    /// <summary>Why the table cannot be read in this way, or null.</summary>
    public string? Mismatch(FactorTable table) =>
        Shape!.ByMonth != (table.Key == KeyKind.YearsAndMonths)
            ? $"{Item} is {(Shape.ByMonth ? "not " : "")}by years and months, but the look-up gives {(Shape.ByMonth ? "a" : "no")} 'month'."
        : Shape.ByDate != (table.Key == KeyKind.DateBand)
            ? $"{Item} is {(Shape.ByDate ? "not " : "")}keyed by date, but the look-up's 'row' is {(Shape.ByDate ? "a date" : "a number")}."
        : Shape.ByMonth || table.ColumnOf(Column) >= 0 ? null
        : Column is null
            ? $"{Item} has the columns {string.Join(", ", table.Columns.Select(Show.Quoted))}, but the look-up names none."
        : $"{Item} has no column '{Column}'.{Spelling.DidYouMean(Column, table.Columns)}";
}
