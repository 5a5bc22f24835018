using System.Text.RegularExpressions;
using Pensions.Rules.Files.Sheets;
using Pensions.Rules.Runtime.Inputs;
using Pensions.Rules.Values;

namespace Pensions.Rules.Files.Cases;

/// <summary>Why a cell cannot give an input its value.</summary>
internal sealed record CellProblem(string Code, string Cause);

/// <summary>What one cell of a sheet of cases gives to one input.</summary>
internal static partial class CaseCells
{
    /// <summary>
    /// In a file of failed rows, this starts a cell that could not be read. A plain copy of its text might pass.
    /// </summary>
    public const string RetypeMark = "#RETYPE";

    private const string WrongType = "wrong-type";
    private const string TypeItAgain = "Format the column as text, and type it again.";
    private const int MoneyPlaces = 2;

    /// <summary>A number is the one that Excel holds; text, such as 007, is what it shows.</summary>
    public static RawValue ValueOf(Cell cell, Input input)
    {
        if (IsFreeText(input))
        {
            return new RawValue(cell.AsShown());
        }

        return cell.Stored is { } number ? new RawValue(Show.Number(number), IsNumber: true) : new RawValue(cell.Text);
    }

    /// <summary>Null if the cell can be taken as it stands, or is simply blank.</summary>
    public static CellProblem? ProblemOf(Cell cell, Input input)
    {
        if (cell.Fault is { } fault)
        {
            return new CellProblem(WrongType, fault.Cause);
        }

        if (cell.Text.StartsWith(RetypeMark, StringComparison.Ordinal))
        {
            var retype = $"This cell, or its row, could not be read before. Correct it, and take {RetypeMark} out.";
            return new CellProblem(WrongType, retype);
        }

        if (IsFreeText(input))
        {
            return TextProblem(cell) is { } cause ? new CellProblem(WrongType, cause) : null;
        }

        if (input.Type.Unit == Unit.Money && cell.Stored is { } amount && decimal.Round(amount, MoneyPlaces) != amount)
        {
            return new CellProblem(
                "out-of-range",
                $"The cell holds {Show.Number(amount)}, which has more than two decimal places. "
                    + "Round it to pence, as with =ROUND(…, 2): a number format only hides the rest."
            );
        }

        return null;
    }

    /// <summary>No amount is written 000 or 050, so such a cell is the end of the one before it.</summary>
    public static bool AreOneAmount(string first, string second) =>
        second is ['0', >= '0' and <= '9', ..] && SplitAmount().IsMatch($"{first},{second}");

    private static bool IsFreeText(Input input) => input.TypeName == "text";

    private static string? TextProblem(Cell cell)
    {
        var isTooLong = cell.IsExcelNumber ? IsLongNumber(cell.Text) : IsShortenedNumber(cell.Text);
        if (isTooLong)
        {
            return $"{Show.Quoted(cell.Text)} is a number too long for Excel, so digits may be lost. {TypeItAgain}";
        }

        return cell.AsShown() is null
            ? $"The cell's format shows something other than what it holds. {TypeItAgain}"
            : null;
    }

    /// <summary>Excel keeps 15 digits, and makes the rest nil.</summary>
    private static bool IsLongNumber(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out var number)
        && Math.Abs(number) >= ExcelFormats.TooLarge;

    /// <summary>Excel saves a number of 12 digits or more to CSV as it shows it, such as 1.23457E+15.</summary>
    private static bool IsShortenedNumber(string text) =>
        text is [_, '.' or ',', .., '+', _, _] && Scientific().IsMatch(text);

    [GeneratedRegex(@"^£?[1-9][0-9]{0,2},0[0-9]{2}(\.[0-9]{1,2})?\z")]
    private static partial Regex SplitAmount();

    [GeneratedRegex(@"^[1-9][.,][0-9]+E\+[1-9][0-9]\z")]
    private static partial Regex Scientific();
}
