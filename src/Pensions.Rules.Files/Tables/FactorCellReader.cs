using Pensions.Rules.Files.Sheets;
using Pensions.Rules.Values;

namespace Pensions.Rules.Files.Tables;

/// <summary>Reads the cells of one table as numbers or dates.</summary>
/// <param name="useStored">Take the number that Excel holds, where it shows fewer digits.</param>
internal sealed class FactorCellReader(TableFindings findings, DecimalMark mark, bool useStored)
{
    /// <summary>A smaller difference between what Excel shows and holds is only the rounding of a double.</summary>
    private const decimal Negligible = 1e-12m;

    /// <summary>
    /// A long number is taken for a short one with noise only if the short one has no more digits than this.
    /// </summary>
    private const int MostDigitsBeneathNoise = 10;

    private static readonly string[] NoFactor = ["n/a", "na", "-", "–", "—"];

    /// <summary>An error stops the table. This stands in for the cell, so that its row is still checked.</summary>
    private static Value StandIn => new(0m);

    public static bool SaysNoFactor(string text) => NoFactor.Contains(text, StringComparer.OrdinalIgnoreCase);

    /// <summary>Absent where the table gives no factor.</summary>
    /// <param name="row">With <paramref name="heading"/>, the place of any finding.</param>
    public Value Read(Cell cell, string row, string heading)
    {
        var seen = cell.Fault?.Merge?.Text ?? cell.Text;
        if (seen == "" || SaysNoFactor(seen))
        {
            return default;
        }

        var column = TableHeading.MonthOf(heading)?.Digits() ?? heading;
        if (cell.Fault is { } fault)
        {
            findings.Error(fault, row, column);
            return StandIn;
        }

        return cell.Stored is { } stored
            ? ReadStored(cell.Text, stored, row, column)
            : ReadTyped(cell.Text, row, column);
    }

    /// <summary>
    /// A program that holds 0.608 as a double may write 0.60799999999999998. Such noise is in the 16th and 17th digits,
    /// and Excel drops it too.
    /// </summary>
    private static decimal WithoutBinaryNoise(decimal number)
    {
        if (SignificantDigits(number) is not (16 or 17))
        {
            return number;
        }

        // The conversion back from a double keeps 15 digits.
        var rounded = ValueFormat.Trimmed((decimal)(double)number);
        return SignificantDigits(rounded) <= MostDigitsBeneathNoise ? rounded : number;
    }

    private static int SignificantDigits(decimal number) =>
        Show.Exact(number).Replace(".", "", StringComparison.Ordinal).Trim('-', '0').Length;

    private Value ReadStored(string shownText, decimal stored, string row, string column)
    {
        var shown = decimal.Parse(shownText, CultureInfo.InvariantCulture);
        if (Math.Abs(shown - stored) < Negligible)
        {
            return new Value(shown);
        }

        if (useStored)
        {
            return new Value(stored);
        }

        var message =
            $"It shows {shownText} but holds {Show.Number(stored)}. "
            + "The value shown was taken; ask for stored values to take the other.";
        findings.Warning("hidden-digits", message, row, column);
        return new Value(shown);
    }

    private Value ReadTyped(string text, string row, string column)
    {
        var problem = TypedNumber.Read(text, mark, money: TypedNumber.IsAccountingNil(text), out var number);
        if (problem is null)
        {
            return new Value(WithoutBinaryNoise(number));
        }

        if (TypedDate.ReadOrNull(text) is { } date)
        {
            return new Value(date);
        }

        findings.Error("not-a-number", problem, row, column);
        return StandIn;
    }
}
