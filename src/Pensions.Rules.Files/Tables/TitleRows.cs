using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Files.Tables;

/// <summary>The lines of words that stand above a table's heading.</summary>
internal static class TitleRows
{
    private const int MostLines = 10;

    /// <summary>
    /// With no heading, the first line alone, so that the fault is reported as one of the right table.
    /// </summary>
    public static List<string> In(IReadOnlyList<SheetRow> rows)
    {
        var headingLine = TableHeading.Find(rows, keyName: null) is { } heading
            ? rows[heading.Index].Line
            : WordedHeading.Find(rows, keyName: null)?.Row.Line;
        var above = headingLine is null ? rows.Take(1) : rows.TakeWhile(row => row.Line < headingLine);
        return [.. above.Take(MostLines).Select(TextOf)];
    }

    private static string TextOf(SheetRow row)
    {
        var texts = row.Cells.Where(cell => !cell.IsBlank).Select(cell => cell.Text);
        return TableHeading.WithSingleSpaces(string.Join(' ', texts));
    }
}
