using Pensions.Rules.Factors;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime.Steps;

/// <summary>The rows on either side of a number, in a table that has one number for each row.</summary>
/// <param name="Upper">The same as <paramref name="Lower"/> when the number is that row's own.</param>
internal readonly record struct Neighbours(FactorTable Table, int Lower, int Upper)
{
    public int LowerKey => KeyOf(Table, Lower);

    public int UpperKey => KeyOf(Table, Upper);

    /// <summary>Null before the first row, after the last, and where a row of whole numbers is missing.</summary>
    public static Neighbours? Of(FactorTable table, decimal number)
    {
        var last = table.Rows.Length - 1;
        if (number < KeyOf(table, 0) || number > KeyOf(table, last))
        {
            return null;
        }

        var lower = table.RowOf((int)decimal.Floor(number));
        if (lower < 0)
        {
            return null;
        }

        if (number == KeyOf(table, lower))
        {
            return new Neighbours(table, lower, lower);
        }

        var areAdjacent = table.Covers(lower)!.Value.To + 1 == KeyOf(table, lower + 1);
        return areAdjacent ? new Neighbours(table, lower, lower + 1) : null;
    }

    /// <summary>The point on the straight line between the two cells. It is not rounded, and gains no zeros.</summary>
    public decimal Between(decimal number, decimal lowerCell, decimal upperCell) =>
        lowerCell + ValueFormat.Trimmed((upperCell - lowerCell) * (number - LowerKey) / (UpperKey - LowerKey));

    private static int KeyOf(FactorTable table, int row) => table.Covers(row)!.Value.From;
}
