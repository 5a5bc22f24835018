using Pensions.Rules.Factors;
using Pensions.Rules.Files.Sheets;
using Pensions.Rules.Values;

namespace Pensions.Rules.Files.Tables;

/// <summary>Reads one factor table out of rows of cells, whatever stands above and below it.</summary>
/// <param name="useStored">Take the number that Excel holds, where it shows fewer digits.</param>
internal sealed class TableReader(TableFindings findings, bool useStored = false)
{
    /// <summary>Fewer columns than this that are headed by small numbers need not be months.</summary>
    private const int FewestMonths = 6;

    private enum Shape
    {
        /// <summary>A row for each key, and columns with names.</summary>
        Named,

        /// <summary>A row for each year, and a column for each month.</summary>
        MonthsAcross,

        /// <summary>A row for each month, and a column for each year. It is stored the other way round.</summary>
        MonthsDown,
    }

    /// <summary>The table that this one would replace, if there is one.</summary>
    public FactorTable? Known { get; init; }

    /// <summary>Null if it has errors, all of which are in the findings.</summary>
    /// <param name="declared">The kind of key that it must have, if that is known.</param>
    /// <param name="keyName">The name of its key; if null, that is taken from the heading.</param>
    public FactorTable? Read(IReadOnlyList<SheetRow> rows, KeyKind? declared, string? keyName, TableLabels labels)
    {
        var plain = TableLayout.Find(rows, keyName);
        var worded = WordedLayout.Find(rows, keyName);
        if (WordedKind(worded, plain, declared) is { } kind)
        {
            return ReadWorded(worded?.For(kind, findings), kind, keyName, labels);
        }

        if (Usable(plain) is not { } layout)
        {
            return null;
        }

        var monthsRunDown = declared is null or KeyKind.YearsAndMonths && HasMonthsDown(layout);
        var grid = ReadGrid(layout, monthsRunDown, row => ReadKey(row[layout.KeyColumn].Text, row.Line, monthsRunDown));
        var shape = monthsRunDown ? Shape.MonthsDown : ShapeOf(grid, declared);
        var isByMonth = shape != Shape.Named;
        if (isByMonth)
        {
            grid = grid.WithMonthsAsNumbers();
        }
        else if (declared == KeyKind.YearsAndMonths)
        {
            findings.Error("bad-heading", "A table by years and months needs the months 0 to 11 as its headings.");
        }

        var key = new TableCheck(grid, findings).Run(isByMonth ? KeyKind.YearsAndMonths : declared);
        if (findings.HasErrors)
        {
            return null;
        }

        var stored = isByMonth ? grid.WithEveryMonth() : grid;
        keyName ??= KeyNameIn(layout.Corner, shape);
        return new FactorTable(findings.Table, key, keyName, stored.Columns, stored.Rows, labels);
    }

    private static bool HasMonthsDown(TableLayout layout) =>
        layout.Corner.StartsWith("month", StringComparison.OrdinalIgnoreCase)
        && layout.Columns.All(column => Band.Parse(layout.Heading[column].Text) is not null);

    private static Shape ShapeOf(TableGrid grid, KeyKind? declared)
    {
        var isMeantByMonth = declared is null
            ? grid.Columns.Length >= FewestMonths
            : declared == KeyKind.YearsAndMonths;
        return isMeantByMonth && grid.HasMonthsAsColumns ? Shape.MonthsAcross : Shape.Named;
    }

    /// <summary>
    /// A corner such as "Age/Months" names both ways: first what runs down, and then what runs across.
    /// </summary>
    private static string KeyNameIn(string corner, Shape shape)
    {
        var part = shape switch
        {
            Shape.MonthsAcross => corner.Split('/', ':')[0],
            Shape.MonthsDown => corner.Split('/')[^1],
            _ => corner,
        };
        var name = Formulas.WithoutSigns(part.Trim());
        if (name.Length is 0 or > Limits.TextLength)
        {
            return "Key";
        }

        return Show.OneLine(char.ToUpperInvariant(name[0]) + name[1..]);
    }

    /// <summary>Null if the keys are numbers or dates.</summary>
    private KeyKind? WordedKind(WordedLayout? worded, TableLayout? plain, KeyKind? declared)
    {
        if (declared is not null)
        {
            return KeyGuess.IsWorded(declared) ? declared : null;
        }

        var guess = worded?.GuessKind(Known);
        if (guess is null || plain is null || plain.KeyColumn == worded!.KeyColumn)
        {
            return guess;
        }

        // Words beside a column of ages are remarks. A column headed "Age 60" holds factors, and not ages.
        var startsWithPeriods =
            guess is KeyKind.TaxYear or KeyKind.YearsMonthsBand && worded.KeyColumn < plain.KeyColumn;
        var hasFactorsForKeys = worded.KeyColumn < plain.KeyColumn && plain.Corner.Any(char.IsAsciiDigit);
        return startsWithPeriods || hasFactorsForKeys ? guess : null;
    }

    private FactorTable? ReadWorded(TableLayout? found, KeyKind kind, string? keyName, TableLabels labels)
    {
        if (Usable(found) is not { } layout)
        {
            return null;
        }

        var keys = new WordedKeyCheck(kind, findings);
        var grid = ReadGrid(layout, monthsRunDown: false, row => keys.Read(row[layout.KeyColumn].Text, row.Line));
        new TableCheck(grid, findings).RunWithoutKeys();
        keys.CheckRows(grid.Rows);
        keyName ??= KeyNameIn(TableHeading.WithSingleSpaces(layout.Corner), Shape.Named);
        return findings.HasErrors
            ? null
            : new FactorTable(findings.Table, kind, keyName, grid.Columns, grid.Rows, labels);
    }

    /// <summary>Null if there is no table, or it is too large, which is then reported.</summary>
    private TableLayout? Usable(TableLayout? layout)
    {
        if (layout is null)
        {
            findings.Error(
                "not-a-table",
                "No table was found. It needs a heading row, and below it rows that are keyed by a whole number, "
                    + "a band such as '30-39', a date, a tax year, a band of money or a name."
            );
            return null;
        }

        if (layout.CellCount > Limits.TableCells)
        {
            findings.Error("limit", $"A table may have at most {Show.Count(Limits.TableCells)} cells.");
            return null;
        }

        var usable = layout.WithoutRemarks(findings);
        new SheetCheck(usable, findings).Run();
        return usable;
    }

    /// <summary>Null if it is not a number, a band or a date, which is then reported.</summary>
    private string? ReadKey(string text, int line, bool monthsRunDown)
    {
        var key = monthsRunDown ? TableHeading.MonthOf(text)?.Digits() : TableHeading.KeyOf(text);
        if (key is null)
        {
            findings.Error(
                "bad-key",
                $"Line {line} has figures, but {Show.Quoted(text)} is not a whole number, a band or a date."
            );
        }

        return key;
    }

    /// <summary>Gives the rows and columns the way round that they are stored.</summary>
    private TableGrid ReadGrid(TableLayout layout, bool monthsRunDown, Func<SheetRow, string?> readKey)
    {
        var cellReader = new FactorCellReader(findings, layout.Mark(), useStored);
        var rows = new List<TableRow>();
        foreach (var row in layout.Body)
        {
            if (row[layout.KeyColumn].Fault is { } fault)
            {
                findings.Error(fault, place: $"The key on line {row.Line}");
            }
            else if (readKey(row) is { } key)
            {
                rows.Add(ReadRow(row, key, layout, cellReader, monthsRunDown));
            }
        }

        var names = Array.ConvertAll(layout.Columns, column =>
            TableHeading.WithSingleSpaces(layout.Heading[column].Text)
        );
        var asWritten = new TableGrid(names, rows);
        var grid = monthsRunDown ? asWritten.Transposed() : asWritten;
        return grid.WithoutBlankRows();
    }

    private TableRow ReadRow(
        SheetRow row,
        string key,
        TableLayout layout,
        FactorCellReader cellReader,
        bool monthsRunDown
    )
    {
        if (layout.HasStrayCell(row))
        {
            var message = $"Line {row.Line} has a value under no heading. Has a comma split a number in two?";
            findings.Error("stray-cell", message, row: key);
        }

        // A finding's row is always the year, and its column the month.
        Value ReadCell(int column)
        {
            var heading = layout.Heading[column].Text;
            return monthsRunDown
                ? cellReader.Read(row[column], row: heading, heading: key)
                : cellReader.Read(row[column], row: key, heading);
        }

        return new TableRow(key, Array.ConvertAll(layout.Columns, ReadCell));
    }
}
