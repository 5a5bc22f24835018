using Pensions.Rules.Factors;
using Pensions.Rules.Files.Sheets;
using Pensions.Rules.Values;

namespace Pensions.Rules.Files.Tables;

/// <summary>Reads a factor table out of rows of cells, whatever stands above and below it.</summary>
/// <param name="useStored">Take the number that Excel holds, where it shows fewer digits.</param>
internal sealed class TableReader(string place, string name, List<Finding> findings, bool useStored = false)
{
    private static readonly string[] NoFactor = ["n/a", "na", "-", "–", "—"];

    private DecimalMark mark;

    /// <summary>Null if it has errors, all of which are in the findings.</summary>
    public FactorTable? Read(IReadOnlyList<SheetRow> rows, KeyKind? declared, string? keyName, TableLabels labels)
    {
        var errors = findings.Count(f => f.IsError());
        if (TableHeading.Find(rows, keyName) is not { } heading)
            return Fail(
                "not-a-table",
                "No table was found. It needs a heading row, and below it rows that are keyed by a whole number, a band such as '30-39', or a date."
            );

        var (head, key) = (rows[heading.Index], heading.KeyColumn);
        var columns = Enumerable.Range(0, head.Cells.Length).Where(c => c != key && !head[c].IsBlank).ToArray();
        var body = Body(rows, heading);
        if ((long)body.Count * columns.Length > Limits.TableCells)
            return Fail("limit", $"A table may have at most {Show.Count(Limits.TableCells)} cells.");
        columns = WithoutRemarks(columns, head, body);

        // Factors have no thousands, so a table that mostly has commas has decimal commas.
        var typed = body.SelectMany(row => columns.Select(c => row[c])).Where(cell => cell.Stored is null).ToList();
        mark =
            typed.Count(cell => cell.Text.Contains(',')) > typed.Count(cell => cell.Text.Contains('.'))
                ? DecimalMark.Comma
                : DecimalMark.Unknown;

        var corner = head[key].Text;
        var transposed =
            corner.StartsWith("month", StringComparison.OrdinalIgnoreCase)
            && columns.All(c => Band.Parse(head[c].Text) is not null)
            && declared is null or KeyKind.YearsAndMonths;
        var grid = Keyed(body, head, key, columns, transposed);
        var names = Array.ConvertAll(columns, c =>
            string.Join(' ', head[c].Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        );
        if (transposed)
            (names, grid) = (
                [.. grid.Select(row => row.Key)],
                [
                    .. names.Select(
                        (year, c) => new TableRow(TableHeading.KeyOf(year)!, [.. grid.Select(row => row.Cells[c])])
                    ),
                ]
            );

        var byMonth =
            names.All(n => TableHeading.MonthOf(n) is not null)
            && (declared is null ? names.Length >= 6 || transposed : declared == KeyKind.YearsAndMonths);
        if (byMonth)
            names = Array.ConvertAll(names, n => TableHeading.MonthOf(n)!.Value.Digits());
        else if (declared == KeyKind.YearsAndMonths || transposed)
            Fail("bad-heading", "A table by years and months needs the months 0 to 11 as its headings.");
        grid.RemoveAll(row => row.Cells.All(cell => !cell.IsPresent));
        var kind = Check(names, grid, byMonth ? KeyKind.YearsAndMonths : declared);
        if (findings.Count(f => f.IsError()) > errors)
            return null;

        if (byMonth)
            (grid, names) = (
                grid.ConvertAll(row =>
                    row with
                    {
                        Cells =
                        [
                            .. FactorTable.Months.Select(m => row.Cells.ElementAtOrDefault(Array.IndexOf(names, m))),
                        ],
                    }
                ),
                FactorTable.Months
            );
        return new FactorTable(name, kind, keyName ?? KeyNameIn(corner, byMonth, transposed), names, grid, labels);
    }

    private static string KeyNameIn(string corner, bool byMonth, bool transposed)
    {
        var text = (
            !byMonth ? corner
            : transposed ? corner.Split('/')[^1]
            : corner.Split('/', ':')[0]
        ).Trim().TrimStart('=', '+', '-', '@');
        return text.Length is 0 or > Limits.TextLength
            ? "Key"
            : Show.OneLine(char.ToUpperInvariant(text[0]) + text[1..]);
    }

    /// <summary>The rows of figures, without sub-headings, repeats of the heading, or footnotes.</summary>
    private static List<SheetRow> Body(IReadOnlyList<SheetRow> rows, TableHeading heading)
    {
        var (head, key) = (rows[heading.Index], heading.KeyColumn);
        var body = rows.Skip(heading.Index + 1)
            .Where(row => row.Filled > 1 && !row.Cells.SequenceEqual(head.Cells))
            .Where(row =>
                TableHeading.KeyOf(row[key].Text) is not null
                || row.Cells.Where((_, c) => c != key).Any(cell => cell.Text is [>= '0' and <= '9', ..])
            )
            .ToList();
        while (
            body.Count > 0
            && body[^1][key].Text is var text
            && !text.Take(1).Any(char.IsAsciiDigit)
            && text.Count(char.IsLetter) > 3
            && TableHeading.KeyOf(text) is null
        )
            body.RemoveAt(body.Count - 1);
        return body;
    }

    /// <summary>A column with words and no figures at all holds remarks. One figure in it makes the words errors instead.</summary>
    private int[] WithoutRemarks(int[] columns, SheetRow head, List<SheetRow> body)
    {
        static bool IsWords(string text) =>
            text.Count(char.IsLetter) > 2
            && text[0] is not ('#' or '.' or (>= '0' and <= '9'))
            && TypedDate.ReadOrNull(text) is null;
        var remarks = Array.FindAll(columns, c =>
            !head[c].Text.Any(char.IsAsciiDigit)
            && body.TrueForAll(row => row[c].IsBlank || IsWords(row[c].Text))
            && (
                body.Exists(row => !row[c].IsBlank)
                || Spelling.Fold(head[c].Text).TrimEnd('s') is "note" or "remark" or "comment"
            )
        );
        if (remarks.Length == columns.Length)
            return columns;
        findings.AddRange(
            remarks
                .Where(c => body.Exists(row => !row[c].IsBlank))
                .Select(c =>
                    Finding.Warning("column-ignored", "It holds words and no figures, so it was left out.") with
                    {
                        File = place,
                        Table = name,
                        Column = Show.OneLine(head[c].Text),
                    }
                )
        );
        return [.. columns.Except(remarks)];
    }

    private List<TableRow> Keyed(List<SheetRow> body, SheetRow head, int keyColumn, int[] columns, bool transposed)
    {
        var grid = new List<TableRow>();
        foreach (var row in body)
        {
            if (
                (
                    transposed
                        ? TableHeading.MonthOf(row[keyColumn].Text)?.Digits()
                        : TableHeading.KeyOf(row[keyColumn].Text)
                )
                is not { } key
            )
            {
                Fail(
                    "bad-key",
                    $"Line {row.Line} has figures, but {Show.Quoted(row[keyColumn].Text)} is not a whole number, a band or a date."
                );
                continue;
            }

            if (row.Cells.Where((cell, c) => !cell.IsBlank && c != keyColumn && head[c].IsBlank).Any())
                Fail(
                    "stray-cell",
                    $"Line {row.Line} has a value under no heading. Has a comma split a number in two?",
                    key
                );
            grid.Add(
                new TableRow(
                    key,
                    [
                        .. columns.Select(c =>
                            transposed ? ValueOf(row[c], head[c].Text, key) : ValueOf(row[c], key, head[c].Text)
                        ),
                    ]
                )
            );
        }

        return grid;
    }

    private Value ValueOf(Cell cell, string row, string heading)
    {
        if (cell.IsBlank || NoFactor.Contains(cell.Text, StringComparer.OrdinalIgnoreCase))
            return default;
        var column = TableHeading.MonthOf(heading)?.Digits() ?? heading;
        if (cell.Stored is { } stored)
        {
            var shown = decimal.Parse(cell.Text, CultureInfo.InvariantCulture);
            if (Math.Abs(shown - stored) < 1e-12m)
                return new Value(shown);
            if (useStored)
                return new Value(stored);
            var message =
                $"It shows {cell.Text} but holds {Show.Number(stored)}. The value shown was taken; ask for stored values to take the other.";
            findings.Add(
                Finding.Warning("hidden-digits", message) with
                {
                    File = place,
                    Table = name,
                    Row = row,
                    Column = column,
                }
            );
            return new Value(shown);
        }

        if (TypedNumber.Read(cell.Text, mark, money: false, out var number) is not { } problem)
            return new Value(WithoutBinaryNoise(number));
        if (TypedDate.ReadOrNull(cell.Text) is { } date)
            return new Value(date);
        Fail("not-a-number", problem, row, column);
        return new Value(0m);
    }

    /// <summary>A program that holds 0.608 as a double may write 0.60799999999999998. Such noise is in the 16th and 17th digits, and Excel drops it too.</summary>
    private static decimal WithoutBinaryNoise(decimal number)
    {
        static int Digits(decimal value) =>
            Show.Exact(value).Replace(".", "", StringComparison.Ordinal).Trim('-', '0').Length;
        return
            Digits(number) is 16 or 17 && ValueFormat.Trimmed((decimal)(double)number) is var near && Digits(near) <= 10
            ? near
            : number;
    }

    private KeyKind Check(string[] columns, List<TableRow> rows, KeyKind? declared)
    {
        if (rows.Count == 0)
            Fail("not-a-table", "It has no figures.");
        foreach (var (column, _) in columns.CountBy(c => c).Where(count => count.Value > 1))
            Fail("repeated-column", "This column appears more than once.", null, column);
        foreach (var (key, _) in rows.CountBy(row => row.Key).Where(count => count.Value > 1))
            Fail("repeated-key", "This row appears more than once.", key);
        foreach (
            var column in columns.Where(c =>
                c[0] is '=' or '+' or '-' or '@' || Runtime.Inputs.Input.TextProblem(c) is not null
            )
        )
            Fail(
                "bad-heading",
                $"{Show.Quoted(column)} cannot be a heading: it is too long, or a spreadsheet would take it for a formula."
            );

        var bands = rows.DistinctBy(row => row.Key)
            .Select(row => Band.Parse(row.Key))
            .OfType<Band>()
            .OrderBy(band => band.From)
            .ToList();
        foreach (var (_, band) in bands.Zip(bands.Skip(1)).Where(pair => pair.Second.From <= pair.First.To))
            Fail("repeated-key", "This band overlaps the one before.", band.ToString());
        var dates = rows.Count(row => Band.Parse(row.Key) is null);
        if (dates > 0 && dates < rows.Count)
            Fail("bad-key", "Some rows are keyed by a date, and some by a number.");

        var found =
            dates > 0 ? KeyKind.DateBand
            : bands.Exists(band => band.From != band.To) ? KeyKind.Band
            : KeyKind.Whole;
        if (declared is { } kind && found != kind && (found != KeyKind.Whole || kind == KeyKind.DateBand))
            Fail("bad-key", $"Its rows do not fit a table whose key is '{FactorTable.KeyKinds[(int)kind]}'.");
        return declared ?? found;
    }

    private FactorTable? Fail(string code, string message, string? row = null, string? column = null)
    {
        findings.Add(Finding.Error(code, message) with { File = place, Table = name, Row = row, Column = column });
        return null;
    }
}
