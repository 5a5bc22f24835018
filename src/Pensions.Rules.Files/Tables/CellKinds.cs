using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Files.Tables;

/// <summary>What a cell looks like, before the table's decimal mark is known.</summary>
internal static class CellKinds
{
    public static bool IsNumber(this Cell cell) =>
        !cell.IsBlank && (ReadsWith(DecimalMark.Point, cell.Text) || ReadsWith(DecimalMark.Comma, cell.Text));

    public static bool IsDigits(this Cell cell) => !cell.IsBlank && cell.Text.All(char.IsAsciiDigit);

    public static bool IsDate(this Cell cell) => TypedDate.ReadOrNull(cell.Text) is not null;

    /// <summary>A number, a mistyped one, "n/a", or an error such as #REF!.</summary>
    public static bool StandsForNumber(this Cell cell) =>
        cell.IsNumber() || FactorCellReader.SaysNoFactor(cell.Text) || (IsMistyped(cell.Text) && !cell.IsDate());

    private static bool ReadsWith(DecimalMark mark, string text) =>
        TypedNumber.Read(text, mark, money: text.Contains('£'), out _) is null;

    private static bool IsMistyped(string text)
    {
        var startsLikeFigure = text.TrimStart('"') is ['.' or (>= '0' and <= '9'), ..];
        return text is ['#', _, ..] || (startsLikeFigure && text.Contains('.') && !text.Contains(' '));
    }
}
