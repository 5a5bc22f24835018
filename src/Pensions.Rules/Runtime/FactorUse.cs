using Pensions.Rules.Definitions;
using Pensions.Rules.Factors;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime;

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

    /// <summary>It may be read at a date of the case's own, and so meet any release of its set.</summary>
    public bool IsAtAnyDate => AsAtSlot is not null || IsInDatedCall;

    /// <summary>What it must look like, as this workflow and any that gives it the set have stated.</summary>
    public IReadOnlyList<Expectation> Expectations { get; init; } = [];

    public string Name { get; init; } = $"{Alias}.{Item}";

    /// <summary>Why the table cannot be read in this way, or null.</summary>
    public string? Mismatch(FactorTable table) =>
        KeyMismatch(table.Key) ?? InterpolationMismatch(table) ?? ColumnMismatch(table);

    public string? KeyMismatch(KeyKind key) => Shape?.KeyMismatch(key) is { } mismatch ? $"{Item} {mismatch}" : null;

    private string? InterpolationMismatch(FactorTable table)
    {
        if (!Shape!.Interpolates)
        {
            return null;
        }

        var hasNumbers = table.Key is KeyKind.Whole or KeyKind.Band;
        var hasOneEach = hasNumbers && table.Rows.All(row => Band.Parse(row.Key) is { } band && band.From == band.To);
        return hasOneEach ? null : $"{Item} does not have one number for each row, so it cannot be interpolated.";
    }

    /// <summary>A column that only some cases lack is no mismatch: those cases are referred.</summary>
    private string? ChosenColumnMismatch(FactorTable table, DataType chosen)
    {
        if (table.Key == KeyKind.YearsAndMonths)
        {
            return $"{Item} has a column for each month, so the look-up cannot have a 'columnFrom'.";
        }

        var canFindOne =
            chosen.Kind == Kind.Number
                ? table.HasNumberedColumns
                : chosen.Choices?.Any(choice => table.ColumnFor(choice) >= 0) != false;
        return canFindOne
            ? null
            : $"{Item} has the columns {table.ColumnsInWords()}, and 'columnFrom' can give none of them.";
    }

    private string? ColumnMismatch(FactorTable table)
    {
        if (Shape!.ColumnFrom is { } chosen)
        {
            return ChosenColumnMismatch(table, chosen);
        }

        if (table.Key == KeyKind.YearsAndMonths || table.ColumnOf(Column) >= 0)
        {
            return null;
        }

        if (Column is null)
        {
            return $"{Item} has the columns {table.ColumnsInWords()}, but the look-up names none.";
        }

        var suggestion = Spelling.DidYouMean(Column, table.Columns);
        var help = suggestion == "" ? $" Its columns are {table.ColumnsInWords()}." : suggestion;
        return $"{Item} has no column '{Column}'.{help}";
    }
}
