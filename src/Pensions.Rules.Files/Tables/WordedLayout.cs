using Pensions.Rules.Factors;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Files.Tables;

/// <summary>
/// Finds a table whose keys are in words: texts, tax years, or bands of money or of months. Such keys do not stand
/// out from titles and notes, as ages do, so it goes by where the figures start.
/// </summary>
internal sealed class WordedLayout
{
    private static readonly string[] FootnoteWords = ["note", "source", "issued"];

    /// <summary>The line just above the heading has cells too, and so the heading was a guess.</summary>
    private readonly bool isHeadingGuessed;
    private readonly List<SheetRow> below;

    private WordedLayout(SheetRow heading, List<SheetRow> below, bool isHeadingGuessed)
    {
        this.isHeadingGuessed = isHeadingGuessed;
        this.below = below;
        Heading = heading;
        var firstRow = below.FirstOrDefault(row => row.Filled >= 2, heading);
        KeyColumn = Math.Min(FirstFilled(heading), FirstFilled(firstRow));
    }

    public SheetRow Heading { get; }

    public int KeyColumn { get; }

    /// <summary>Those of the rows that have figures.</summary>
    public List<string> Keys
    {
        get
        {
            var withNumbers = below.FindAll(row => ValuesIn(row).Any(IsNumber));
            var withFigures = withNumbers.Count > 0 ? withNumbers : below.FindAll(row => ValuesIn(row).Any(IsDate));
            return [.. withFigures.Select(KeyIn).Where(key => key != "")];
        }
    }

    /// <summary>Null if no figures stand below a heading.</summary>
    /// <param name="keyName">The heading that the keys are expected to have, if that is known.</param>
    public static WordedLayout? Find(IReadOnlyList<SheetRow> rows, string? keyName)
    {
        var wide = rows.Where(row => row.Filled >= 2).ToList();
        var named = wide.FindIndex(row =>
            keyName is not null && Spelling.Fold(FirstText(row)) == Spelling.Fold(keyName)
        );
        var index = named >= 0 ? named : HeadingAbove(wide, StandsForNumber) ?? HeadingAbove(wide, IsDate);
        if (index is not { } found)
        {
            return null;
        }

        var heading = wide[found];
        var below = rows.Where(row => row.Line > heading.Line && !row.Repeats(heading));
        var hasRowJustAbove = found > 0 && wide[found - 1].Line == heading.Line - 1;
        return new WordedLayout(heading, [.. below], isHeadingGuessed: named < 0 && hasRowJustAbove);
    }

    /// <summary>A row with figures counts even if its key cannot be read, so that it is reported and not lost.</summary>
    public TableLayout For(KeyKind kind, TableFindings findings)
    {
        var body = kind == KeyKind.Text ? TextRows(findings) : below.FindAll(row => IsRowOf(kind, row));
        var headed = Enumerable.Range(0, Heading.Cells.Length).Where(column => !Heading[column].IsBlank);
        return new TableLayout(Heading, KeyColumn, [.. headed.Where(column => column != KeyColumn)], body);
    }

    /// <summary>The position of the row above the first figures. Null if that is a row of the table too.</summary>
    private static int? HeadingAbove(List<SheetRow> wide, Func<Cell, bool> isFigure)
    {
        for (var index = 0; index + 1 < wide.Count; index++)
        {
            var next = wide[index + 1];
            var isWiderHeading = LastFilled(next) > LastFilled(wide[index]) && CouldBeHeading(next);
            if (next.Cells.Skip(FirstFilled(next) + 1).Any(isFigure) && !isWiderHeading)
            {
                return CouldBeHeading(wide[index]) ? index : null;
            }
        }

        return null;
    }

    /// <summary>Headings may be whole numbers, such as ages, but not factors.</summary>
    private static bool CouldBeHeading(SheetRow row)
    {
        // With a blank corner, the first cell may be a heading such as 60.
        var first = FirstText(row);
        var startsWithKey = KeyGuess.IsOtherThanText(first) && !first.All(char.IsAsciiDigit);
        return !startsWithKey && !row.Cells.Any(cell => IsNumber(cell) && !cell.Text.All(char.IsAsciiDigit));
    }

    private static bool IsNumber(Cell cell) =>
        !cell.IsBlank && (ReadsWith(DecimalMark.Point, cell.Text) || ReadsWith(DecimalMark.Comma, cell.Text));

    private static bool ReadsWith(DecimalMark mark, string text) =>
        TypedNumber.Read(text, mark, money: text.Contains('£'), out _) is null;

    private static bool IsDate(Cell cell) => TypedDate.ReadOrNull(cell.Text) is not null;

    /// <summary>A number, a mistyped one, "n/a", or an error such as #REF!.</summary>
    private static bool StandsForNumber(Cell cell) =>
        IsNumber(cell) || FactorCellReader.SaysNoFactor(cell.Text) || (IsMistyped(cell.Text) && !IsDate(cell));

    private static bool IsMistyped(string text) =>
        text is ['#', _, ..] || (text is ['.' or (>= '0' and <= '9'), ..] && text.Contains('.') && !text.Contains(' '));

    private static int FirstFilled(SheetRow row) => Array.FindIndex(row.Cells, cell => !cell.IsBlank);

    private static int LastFilled(SheetRow row) => Array.FindLastIndex(row.Cells, cell => !cell.IsBlank);

    private static string FirstText(SheetRow row) => row[FirstFilled(row)].Text;

    private string KeyIn(SheetRow row) => TableHeading.WithSingleSpaces(row[KeyColumn].Text);

    private IEnumerable<Cell> ValuesIn(SheetRow row) =>
        row.Cells.Where((cell, column) => column != KeyColumn && !cell.IsBlank);

    private bool IsRowOf(KeyKind kind, SheetRow row)
    {
        if (ValuesIn(row).Any(StandsForNumber))
        {
            return true;
        }

        var hasKey = RowKeys.Stored(kind, KeyIn(row)) is not null;
        var isDatedRow = ValuesIn(row).Any(IsDate) && KeyIn(row).Any(char.IsAsciiDigit);
        return row.Filled >= 2 && (hasKey || isDatedRow);
    }

    /// <summary>Any words may be a key, so what is left out on either side of the table is reported.</summary>
    private List<SheetRow> TextRows(TableFindings findings)
    {
        if (isHeadingGuessed)
        {
            var message = $"Line {Heading.Line} was taken for the heading, so line {Heading.Line - 1} was left out.";
            findings.Warning("row-ignored", message);
        }

        var body = below.FindAll(row => row.Filled >= 2 || ValuesIn(row).Any(IsNumber));
        while (body.Count > 1 && IsFootnote(body[^1], first: body[0]))
        {
            var folded = Spelling.Fold(KeyIn(body[^1]));
            if (!FootnoteWords.Any(word => folded.StartsWith(word, StringComparison.Ordinal)))
            {
                findings.Warning("row-ignored", $"Line {body[^1].Line} has no factors, so it was left out as a note.");
            }

            body.RemoveAt(body.Count - 1);
        }

        return body;
    }

    /// <summary>It has only words, or a date in a column of numbers.</summary>
    private bool IsFootnote(SheetRow row, SheetRow first)
    {
        var hasOwnDate = row.Cells.Where((_, column) => column != KeyColumn && !IsNumber(first[column])).Any(IsDate);
        return !hasOwnDate && !ValuesIn(row).Any(StandsForNumber);
    }
}
