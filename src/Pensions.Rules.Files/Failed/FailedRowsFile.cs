using Pensions.Rules.Files.Cases;
using Pensions.Rules.Files.Results;
using Pensions.Rules.Files.Sheets;
using Pensions.Rules.Values;

namespace Pensions.Rules.Files.Failed;

/// <summary>Writes a batch's failed rows under their own headings, to be corrected and run as they stand.</summary>
internal static class FailedRowsFile
{
    private const int NumberWidth = 14;
    private const int NarrowestColumn = 16;
    private const int WidestColumn = 40;
    private const int MessageWidth = 100;

    private static readonly string[] ProblemHeadings = ["Row here", "Line in the first file", "Case", "What is wrong"];

    /// <summary>Refuses a format in which the rows could not be read again, or would mean something else.</summary>
    public static void RequireSuited(SourceLayout layout, FileFormat format)
    {
        if (format == layout.Format)
        {
            return;
        }

        var ending = layout.Format switch
        {
            FileFormat.Csv => ".csv",
            FileFormat.Excel => ".xlsx",
            _ => ".jsonl",
        };
        if (format == FileFormat.JsonLines || layout.Format == FileFormat.JsonLines)
        {
            throw PensionsException.Refused($"The failed rows are copied as they stand, so write them as {ending}.");
        }

        if (!layout.HasDecimalPoints)
        {
            throw PensionsException.Refused(
                $"The file of cases may have decimal commas, so write its failed rows as {ending} too."
            );
        }
    }

    /// <param name="failed">As <see cref="FailedCases"/> wrote them.</param>
    public static void Write(Stream to, FileFormat format, Stream failed)
    {
        if (format == FileFormat.Excel)
        {
            WriteWorkbook(new ExcelBook(to), failed);
        }
        else if (format == FileFormat.Csv)
        {
            WriteCsv(to, failed);
        }
        else
        {
            WriteLines(to, FailedCases.Open(failed).Cases);
        }
    }

    private static void WriteLines(Stream to, IEnumerable<FailedCase> cases)
    {
        foreach (var failed in cases)
        {
            to.Write(Encoding.UTF8.GetBytes(failed.Rows[0][0].Text + "\n"));
        }
    }

    private static void WriteCsv(Stream to, Stream failed)
    {
        // Without the mark, Excel would garble a pound sign or an accent, and save it so.
        if (!RowsIn(failed).All(row => row.All(text => Ascii.IsValid(text))))
        {
            to.Write(Encoding.UTF8.Preamble);
        }

        var writer = new CsvSheetWriter(to, FailedCases.Open(failed).Layout.Delimiter);
        foreach (var row in RowsIn(failed))
        {
            Array.ForEach(row, writer.WriteTyped);
            writer.EndRow();
        }

        writer.Finish();
    }

    /// <summary>The headings come first.</summary>
    private static IEnumerable<string[]> RowsIn(Stream failed)
    {
        var (layout, cases) = FailedCases.Open(failed);
        var rows = cases.SelectMany(each => each.Rows).Select(row => Array.ConvertAll(row, cell => cell.Text));
        return rows.Prepend(layout.Headings);
    }

    private static void WriteWorkbook(ExcelBook book, Stream failed)
    {
        var (layout, cases) = FailedCases.Open(failed);
        StartSheet(book, OwnSheets.Cases, layout.Headings, [.. layout.Headings.Select(ColumnFor)]);
        foreach (var row in cases.SelectMany(each => each.Rows))
        {
            foreach (var cell in row.Select(Typed))
            {
                book.Write(cell.Value, cell.Type);
            }

            book.EndRow();
        }

        WriteProblems(book, FailedCases.Open(failed).Cases);
        book.Finish();
    }

    /// <summary>As text, a reference that is typed again keeps its leading zeros.</summary>
    private static ColumnLayout ColumnFor(string heading)
    {
        var isReference = KeptColumns.AreAlike(heading, ColumnNames.Reference.Name);
        return new ColumnLayout(
            Math.Clamp(heading.Length, NarrowestColumn, WidestColumn),
            isReference ? DataType.Text : null
        );
    }

    private static void WriteProblems(ExcelBook book, IEnumerable<FailedCase> cases)
    {
        ColumnLayout[] columns = [new(NumberWidth), new(NumberWidth), new(NarrowestColumn), new(MessageWidth)];
        StartSheet(book, "What is wrong", ProblemHeadings, columns);
        var row = 2;
        foreach (var failed in cases)
        {
            book.Write(row.Digits());
            book.Write(failed.Line.Digits());
            book.Write(failed.Reference);
            book.Write(failed.Message, CellLook.Wrapped);
            book.EndRow();
            row += failed.Rows.Count;
        }
    }

    private static void StartSheet(ExcelBook book, string name, string[] headings, ColumnLayout[] columns)
    {
        book.StartSheet(new SheetLayout(name, columns));
        Array.ForEach(headings, heading => book.Write(heading, CellLook.Heading));
        book.EndRow();
    }

    private static TypedCell Typed(CopiedCell cell)
    {
        if (cell.IsNumber && TypedNumber.ReadJson(cell.Text, out var number) is null)
        {
            return new TypedCell(new Value(number), DataType.Number);
        }

        if (cell.IsDate && TypedDate.ReadOrNull(cell.Text) is { } date)
        {
            return new TypedCell(new Value(date), DataType.Date);
        }

        var text = cell.InWorkbook ?? cell.Text;
        return TypedCell.Of(text == "" ? null : text);
    }
}
