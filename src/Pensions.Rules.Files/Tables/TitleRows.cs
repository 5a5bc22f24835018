using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Files.Tables;

/// <summary>The lines of words that stand above a table's heading.</summary>
internal static class TitleRows
{
    private const int MostLines = 10;

    /// <summary>Empty if no heading can be found, since nothing then tells a title from the rest.</summary>
    public static List<string> In(IReadOnlyList<SheetRow> rows)
    {
        var headingLine = TableHeading.Find(rows, keyName: null) is { } heading
            ? rows[heading.Index].Line
            : WordedHeading.Find(rows, keyName: null)?.Row.Line;
        var above = rows.TakeWhile(row => row.Line < headingLine).Take(MostLines);
        return [.. above.Select(TextOf)];
    }

    private static string TextOf(SheetRow row)
    {
        var texts = row.Cells.Where(cell => !cell.IsBlank).Select(cell => cell.Text);
        return TableHeading.WithSingleSpaces(string.Join(' ', texts));
    }
}
