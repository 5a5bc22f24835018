using Pensions.Rules.Files.Sheets;
using Pensions.Rules.Runtime.Inputs;

namespace Pensions.Rules.Files.Cases;

/// <summary>The second pass over a sheet of cases, which makes each run of rows into a case.</summary>
internal sealed class CaseSheetReader(CaseSheet sheet, CaseSurvey survey)
{
    /// <summary>Past this many problems, a case's further contradictions are not listed.</summary>
    private const int MostProblems = 20;

    private readonly CaseColumns columns = sheet.Columns;
    private readonly DecimalMark mark = survey.Mark;

    /// <summary>A fault in a row makes its case invalid, and does not stop the others.</summary>
    public IEnumerable<CaseRow> Cases()
    {
        CaseRow? current = null;
        foreach (var row in sheet.ReadRows().TakeWhile(row => row.Line <= survey.LastLine))
        {
            if (current is { } unfinished && columns.ContinuesCase(row, unfinished.Case.Reference))
            {
                AddRow(unfinished.Case, row, isFirstRow: false);
                continue;
            }

            if (current is { } finished)
            {
                yield return finished;
            }

            current = new CaseRow(row.Line, StartCase(row));
        }

        if (current is { } last)
        {
            yield return last;
        }
    }

    /// <summary>A number is the one that Excel holds; text, such as 007, is what it shows.</summary>
    private static RawValue ValueOf(Cell cell, Input input)
    {
        if (cell.Stored is { } number && input.TypeName != "text")
        {
            return new RawValue(Show.Number(number), IsNumber: true);
        }

        return new RawValue(cell.Text);
    }

    private static void AddItem(RawCase raw, string list, RawCase item)
    {
        var items = raw[list]?.Items;
        if (items is null)
        {
            raw.Values.Add(new NamedValue(list, new RawValue(Text: null, Items: [item])));
        }
        else if (items.Count <= Limits.ListItems)
        {
            // One item past the limit is kept, so that the list is refused rather than cut short.
            items.Add(item);
        }
    }

    private RawCase StartCase(SheetRow row)
    {
        var reference = row[columns.Reference];
        var raw = new RawCase(capacity: columns.Plain.Length + 1)
        {
            Mark = mark,
            Reference = reference.IsBlank ? null : reference.Text,
        };
        if (columns.HasLists)
        {
            CheckReference(raw);
        }

        AddRow(raw, row, isFirstRow: true);
        return raw;
    }

    private void CheckReference(RawCase raw)
    {
        if (raw.Reference is null)
        {
            raw.Refuse("missing", "A reference is needed, to tell which rows make up the case.", RawCase.ReferenceName);
        }
        else if (survey.IsScattered(raw.Reference))
        {
            raw.Refuse(
                "scattered-rows",
                "The rows for this reference are not together. Sort the file by reference, or give each case its own.",
                RawCase.ReferenceName
            );
        }
    }

    private void AddRow(RawCase raw, SheetRow row, bool isFirstRow)
    {
        if (sheet.IsCsv && HasStrayCell(row))
        {
            raw.Refuse(
                "stray-cell",
                $"Line {row.Line} has more values than there are headings. "
                    + "Put quotes round any value that contains the separator."
            );
        }

        foreach (var column in columns.Plain)
        {
            var cell = row[column.Index];
            if (cell.IsBlank)
            {
                continue;
            }

            var value = ValueOf(cell, column.Input);
            if (!isFirstRow && raw[column.Input.Name] is { } earlier)
            {
                CheckAgreement(raw, column.Input, earlier, value, row.Line);
            }
            else
            {
                raw.Values.Add(new NamedValue(column.Input.Name, value));
            }
        }

        if (columns.HasLists)
        {
            AddItems(raw, row);
        }
    }

    /// <summary>A delimiter inside a value pushes the cells after it along, past the last heading.</summary>
    private bool HasStrayCell(SheetRow row)
    {
        if (row.Cells.Length > survey.Width)
        {
            return true;
        }

        for (var index = row.Cells.Length - 1; index >= 0 && sheet.Heading[index].IsBlank; index--)
        {
            if (!row.Cells[index].IsBlank)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A further row may repeat one of the case's own values, but may not change it.</summary>
    private void CheckAgreement(RawCase raw, Input input, RawValue earlier, RawValue later, int line)
    {
        if (MeanTheSame(input, earlier, later) || raw.Problems?.Count > MostProblems)
        {
            return;
        }

        raw.Refuse(
            "contradictory",
            $"{input.Label} ({input.Name}) is {Show.Quoted(later.Text!)} on line {line}, "
                + $"but {Show.Quoted(earlier.Text!)} earlier in the case.",
            input.Name
        );
    }

    private bool MeanTheSame(Input input, RawValue earlier, RawValue later)
    {
        if (earlier == later)
        {
            return true;
        }

        var earlierProblem = input.Read(earlier.Text!, earlier.IsNumber, mark, out var earlierValue);
        var laterProblem = input.Read(later.Text!, later.IsNumber, mark, out var laterValue);
        return earlierProblem is null && laterProblem is null && earlierValue.Equals(laterValue);
    }

    /// <summary>A row gives one item to each list for which it has any field.</summary>
    private void AddItems(RawCase raw, SheetRow row)
    {
        var filled = columns.ListFields.Where(column => !row[column.Index].IsBlank);
        foreach (var fields in filled.GroupBy(column => column.List!.Name))
        {
            var item = new RawCase { Mark = mark };
            foreach (var field in fields)
            {
                item.Values.Add(new NamedValue(field.Input.Name, ValueOf(row[field.Index], field.Input)));
            }

            AddItem(raw, list: fields.Key, item);
        }
    }
}
