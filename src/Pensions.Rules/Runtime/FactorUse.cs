using Pensions.Rules.Factors;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime;

/// <summary>How a look-up finds its cell.</summary>
internal sealed record TableShape(bool ByDate, bool ByMonth, bool MayBeBlank);

/// <summary>A table or a constant that a workflow reads, and what it expects of it.</summary>
/// <param name="Index">Its position among the workflow's uses.</param>
/// <param name="AsAtSlot">The input or step whose date the set is read at, instead of the effective date.</param>
/// <param name="Place">The step that reads it, or the first that does.</param>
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

    /// <summary>A called workflow reads it on a date of its own, which may be any.</summary>
    public bool IsInDatedCall { get; init; }

    public string Name { get; init; } = $"{Alias}.{Item}";

    /// <summary>Why the table cannot be read in this way, or null.</summary>
    public string? Mismatch(FactorTable table) => KeyMismatch(table.Key) ?? ColumnMismatch(table);

    private string? KeyMismatch(KeyKind key) =>
        Shape switch
        {
            { ByMonth: true } when key != KeyKind.YearsAndMonths =>
                $"{Item} is not by years and months, but the look-up gives a 'month'.",
            { ByMonth: false } when key == KeyKind.YearsAndMonths =>
                $"{Item} is by years and months, but the look-up gives no 'month'.",
            { ByDate: true } when key != KeyKind.DateBand =>
                $"{Item} is not keyed by date, but the look-up's 'row' is a date.",
            { ByDate: false } when key == KeyKind.DateBand =>
                $"{Item} is keyed by date, but the look-up's 'row' is a number.",
            _ => null,
        };

    private string? ColumnMismatch(FactorTable table)
    {
        if (Shape!.ByMonth || table.ColumnOf(Column) >= 0)
        {
            return null;
        }

        if (Column is null)
        {
            var columns = string.Join(", ", table.Columns.Select(Show.Quoted));
            return $"{Item} has the columns {columns}, but the look-up names none.";
        }

        return $"{Item} has no column '{Column}'.{Spelling.DidYouMean(Column, table.Columns)}";
    }
}
