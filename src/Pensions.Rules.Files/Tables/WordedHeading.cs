using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Files.Tables;

/// <summary>
/// The heading of a table whose keys are in words: texts, tax years, or bands of money or of months. Such keys do not
/// stand out from titles and notes, as ages do, so it is found by where the figures start.
/// </summary>
internal sealed record WordedHeading(SheetRow Row, int KeyColumn)
{
    /// <summary>The line just above has cells too, and might have been the heading.</summary>
    public bool IsGuessed { get; init; }

    /// <summary>Null if no figures stand below a heading.</summary>
    /// <param name="keyName">The heading that the keys are expected to have, if that is known.</param>
    public static WordedHeading? Find(IReadOnlyList<SheetRow> rows, string? keyName)
    {
        var wide = rows.Where(row => row.Filled >= 2).ToList();
        if (keyName is not null && Named(wide, Spelling.Fold(keyName)) is { } named)
        {
            return named;
        }

        var withFigures = wide.FindAll(row => row.Cells.Any(cell => cell.StandsForNumber() || cell.IsDate()));
        if (withFigures.Count == 0)
        {
            return null;
        }

        var keyColumn = KeyColumnOf(withFigures);
        return Above(wide, keyColumn, CellKinds.StandsForNumber) ?? Above(wide, keyColumn, CellKinds.IsDate);
    }

    private static WordedHeading? Named(List<SheetRow> wide, string foldedName)
    {
        foreach (var row in wide)
        {
            var column = Array.FindIndex(row.Cells, cell => !cell.IsBlank && Spelling.Fold(cell.Text) == foldedName);
            if (column >= 0)
            {
                return new WordedHeading(row, column);
            }
        }

        return null;
    }

    /// <summary>The first column that does not mostly hold factors or dates.</summary>
    private static int KeyColumnOf(List<SheetRow> withFigures)
    {
        var keyCounts = withFigures
            .SelectMany(row => Enumerable.Range(0, row.Cells.Length).Where(column => CouldBeKey(row[column])))
            .CountBy(column => column);
        var mostlyKeys = keyCounts.Where(count => count.Value * 2 >= withFigures.Count).Select(count => count.Key);
        var firstFilled = Array.FindIndex(withFigures[^1].Cells, cell => !cell.IsBlank);
        return mostlyKeys.Order().FirstOrDefault(firstFilled);
    }

    private static bool CouldBeKey(Cell cell)
    {
        var isFactor = cell.StandsForNumber() && !cell.IsDigits() && !cell.Text.Contains('£');
        return !cell.IsBlank && !isFactor && !cell.IsDate();
    }

    /// <summary>The row above the first figures. Null if that is a row of the table too.</summary>
    private static WordedHeading? Above(List<SheetRow> wide, int keyColumn, Func<Cell, bool> isFigure)
    {
        for (var index = 0; index + 1 < wide.Count; index++)
        {
            var row = wide[index];
            var next = wide[index + 1];
            var hasFigures = next.Cells.Where((_, column) => column != keyColumn).Any(isFigure);
            var isWiderHeading = LastFilled(next) > LastFilled(row) && CouldBeHeading(next, keyColumn);
            if ((hasFigures || HasKey(next, keyColumn)) && !isWiderHeading)
            {
                var hasRowJustAbove = index > 0 && wide[index - 1].Line == row.Line - 1;
                var heading = new WordedHeading(row, keyColumn) { IsGuessed = hasRowJustAbove };
                return CouldBeHeading(row, keyColumn) ? heading : null;
            }
        }

        return null;
    }

    private static bool HasKey(SheetRow row, int keyColumn) => KeyGuess.IsOtherThanText(row[keyColumn].Text);

    /// <summary>Headings may be whole numbers, such as ages, but not factors.</summary>
    private static bool CouldBeHeading(SheetRow row, int keyColumn) =>
        !HasKey(row, keyColumn) && !row.Cells.Any(cell => cell.IsNumber() && !cell.IsDigits());

    private static int LastFilled(SheetRow row) => Array.FindLastIndex(row.Cells, cell => !cell.IsBlank);
}
