using Pensions.Rules.Files.Sheets;
using Pensions.Rules.Runtime.Inputs;
using Pensions.Rules.Values;

namespace Pensions.Rules.Files.Cases;

/// <summary>Reads cases from the rows of a CSV file or a workbook.</summary>
internal sealed class CaseSheet
{
    private const int MostTitleRows = 50;

    private readonly SourceFile file;
    private readonly string? sheetName;
    private readonly SheetRow heading;
    private readonly int reference;
    private readonly CaseColumn[] plain,
        items;

    /// <summary>References whose rows are not all together, so that each run of them would be only part of a case.</summary>
    private readonly HashSet<string> scattered = [];
    private DecimalMark mark;
    private int lastLine,
        width;

    private CaseSheet(SourceFile file, string? sheetName, SheetRow heading, int reference, CaseColumn[] columns)
    {
        (this.file, this.sheetName, this.heading, this.reference) = (file, sheetName, heading, reference);
        (plain, items) = (
            Array.FindAll(columns, column => column.List is null),
            Array.FindAll(columns, column => column.List is not null)
        );
    }

    public static CaseFile Open(SourceFile file, Input[] inputs)
    {
        var (matcher, warnings) = (new CaseColumns(inputs), new List<string>());
        var headed = Sheets(file)
            .Select(sheet =>
                (
                    sheet.Name,
                    sheet.Delimiter,
                    Heading: sheet.Rows.Take(MostTitleRows).DefaultIfEmpty(new SheetRow(0, [])).MaxBy(matcher.Matches)
                )
            )
            .Select(sheet => (sheet.Name, sheet.Delimiter, sheet.Heading, Matches: matcher.Matches(sheet.Heading)))
            .OrderByDescending(sheet => sheet.Matches)
            .ToList();
        if (headed is not [{ Matches: > 0 } best, ..])
            throw PensionsException.Refused(
                $"{file.Path}: no row names this calculation's inputs, such as '{inputs[0].Name}'. Start from the template that 'describe --template' writes."
            );
        if (headed.Count(sheet => sheet.Matches == best.Matches) > 1)
            throw PensionsException.Refused(
                $"{file.Path}: the sheets {Show.Quoted(best.Name!)} and {Show.Quoted(headed[1].Name!)} both hold cases. Give one sheet at a time."
            );

        warnings.AddRange(
            headed
                .Skip(1)
                .Where(sheet => sheet.Matches > 1)
                .Select(sheet => $"The sheet {Show.Quoted(sheet.Name!)} was not read.")
        );
        var (reference, columns) = matcher.Match(best.Heading, file.Path, warnings);
        var reader = new CaseSheet(file, best.Name, best.Heading, reference, columns);
        return new CaseFile(reader.Survey(best.Delimiter, warnings), warnings, reader.Cases());
    }

    private static IEnumerable<Sheet> Sheets(SourceFile file) =>
        Sheet.AllIn(file, 8 * Limits.UnzippedBytes).Where(sheet => !sheet.Hidden);

    private IEnumerable<SheetRow> Rows() =>
        Sheets(file)
            .Where(sheet => sheet.Name == sheetName)
            .SelectMany(sheet => sheet.Rows)
            .Where(row => row.Line > heading.Line && !row.Cells.AsSpan().SequenceEqual(heading.Cells));

    /// <summary>The first pass: counts the cases, and learns what only the whole file shows.</summary>
    private long Survey(char delimiter, List<string> warnings)
    {
        var (habits, seen, columns) = (new FileHabits(), new HashSet<string>(), plain.Concat(items).ToArray());
        var (count, notes, current) = (0L, 0, (string?)null);
        width = int.MaxValue;
        foreach (var row in Rows())
        {
            if (Continues(row, current) && count > 0)
                count--;
            else if (items.Length > 0 && !seen.Add(current = row[reference].Text))
                scattered.Add(current);
            count++;

            // A sentence alone on a row, with no case after it, is a footnote.
            var isNote =
                row.Filled == 1
                && Array.Exists(row.Cells, cell => cell.Text.Contains(' '))
                && items.All(column => row[column.Index].IsBlank || column.Index == 0);
            (notes, lastLine, width) = isNote
                ? (notes + 1, lastLine, width)
                : (0, row.Line, Math.Min(width, Math.Max(row.Cells.Length, heading.Cells.Length)));
            foreach (var column in columns)
            {
                if (row[column.Index] is not { IsBlank: false, Stored: null } cell)
                    continue;
                if (column.Input.Type.Kind == Kind.Date)
                    habits.SeeDate(cell.Text, row.Line);
                if (column.Input.Type.Kind == Kind.Number)
                    habits.SeeNumber(cell.Text);
            }
        }

        habits.RefuseMonthFirst(file);
        mark = habits.Mark(delimiter);
        if (notes > 0)
            warnings.Add(
                $"{Show.Count(notes, "line")} of text after line {lastLine} did not hold a case, and {(notes == 1 ? "was" : "were")} ignored."
            );
        return count - notes;
    }

    /// <summary>A further row of a case repeats its reference, or leaves all but the list's columns blank.</summary>
    private bool Continues(SheetRow row, string? current) =>
        items.Length > 0
        && current is not (null or "")
        && (
            row[reference].Text == current || (row[reference].IsBlank && plain.All(column => row[column.Index].IsBlank))
        );

    private IEnumerable<CaseRow> Cases()
    {
        CaseRow? open = null;
        foreach (var row in Rows().TakeWhile(row => row.Line <= lastLine))
        {
            if (open is { } same && Continues(row, same.Case.Reference))
            {
                Add(same.Case, row, first: false);
                continue;
            }

            if (open is { } done)
                yield return done;
            var raw = new RawCase(plain.Length + 1)
            {
                Mark = mark,
                Reference = row[reference].IsBlank ? null : row[reference].Text,
            };
            if (items.Length > 0 && raw.Reference is null)
                raw.Refuse(
                    "missing",
                    "A reference is needed, to tell which rows make up the case.",
                    RawCase.ReferenceName
                );
            else if (items.Length > 0 && scattered.Contains(raw.Reference!))
                raw.Refuse(
                    "scattered-rows",
                    "The rows for this reference are not together. Sort the file by reference, or give each case its own.",
                    RawCase.ReferenceName
                );
            Add(raw, row, first: true);
            open = new CaseRow(row.Line, raw);
        }

        if (open is { } last)
            yield return last;
    }

    private void Add(RawCase raw, SheetRow row, bool first)
    {
        if (sheetName is null && (row.Cells.Length > width || HasStrayCell(row)))
            raw.Refuse(
                "stray-cell",
                $"Line {row.Line} has more values than there are headings. Put quotes round any value that contains the separator."
            );
        foreach (var column in plain)
        {
            if (row[column.Index].IsBlank)
                continue;
            var value = ValueOf(row, column);
            if (first || raw[column.Input.Name] is not { } earlier)
                raw.Values.Add((column.Input.Name, value));
            else if (!Same(column.Input, earlier, value) && raw.Problems is not { Count: > 20 })
                raw.Refuse(
                    "contradictory",
                    $"{column.Input.Label} ({column.Input.Name}) is {Show.Quoted(value.Text!)} on line {row.Line}, but {Show.Quoted(earlier.Text!)} earlier in the case.",
                    column.Input.Name
                );
        }

        if (items.Length > 0)
            AddItems(raw, row);
    }

    private void AddItems(RawCase raw, SheetRow row)
    {
        foreach (var list in items.Where(column => !row[column.Index].IsBlank).GroupBy(column => column.List!.Name))
        {
            var item = new RawCase { Mark = mark };
            item.Values.AddRange(list.Select(column => (column.Input.Name, ValueOf(row, column))));
            if (raw[list.Key]?.Items is not { } so)
                raw.Values.Add((list.Key, new RawValue(null, Items: [item])));
            else if (so.Count <= Limits.ListItems)
                so.Add(item);
        }
    }

    private bool HasStrayCell(SheetRow row)
    {
        for (var c = row.Cells.Length - 1; c >= 0 && heading[c].IsBlank; c--)
        {
            if (!row.Cells[c].IsBlank)
                return true;
        }

        return false;
    }

    private bool Same(Input input, RawValue a, RawValue b) =>
        a == b
        || (
            input.Read(a.Text!, a.IsNumber, mark, out var first) is null
            && input.Read(b.Text!, b.IsNumber, mark, out var second) is null
            && first.Equals(second)
        );

    /// <summary>A number is the one that Excel holds; text, such as 007, is what it shows.</summary>
    private static RawValue ValueOf(SheetRow row, CaseColumn column) =>
        row[column.Index] is { Stored: { } number } && column.Input.TypeName != "text"
            ? new RawValue(Show.Number(number), IsNumber: true)
            : new RawValue(row[column.Index].Text);
}
