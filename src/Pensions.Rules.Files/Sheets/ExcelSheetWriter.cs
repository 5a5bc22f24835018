using Pensions.Rules.Values;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Pensions.Rules.Files.Sheets;

/// <summary>Streams a workbook, one sheet after another.</summary>
internal sealed class ExcelSheetWriter : SheetWriter
{
    /// <summary>As many as Excel has, less the heading.</summary>
    public const int MostRows = 1_048_575;

    private const int NarrowestColumn = 16;
    private const int WidestColumn = 60;
    private const int ColumnPadding = 3;
    private const string Ellipsis = "...";

    private readonly Spreadsheet book;
    private readonly StyleId moneyStyle;
    private readonly StyleId dateStyle;
    private readonly StyleId headingStyle;
    private readonly List<StyledCell> row = [];

    /// <summary>The heading is one of them.</summary>
    private int rowsWritten;

    public ExcelSheetWriter(Stream stream, List<string> headings, int[] textColumns)
    {
        book = Spreadsheet.CreateNewAsync(stream).AsTask().GetAwaiter().GetResult();
        moneyStyle = book.AddStyle(new Style { Format = NumberFormat.Custom("#,##0.00") });
        dateStyle = book.AddStyle(new Style { Format = NumberFormat.Custom("dd/mm/yyyy") });
        headingStyle = book.AddStyle(new Style { Font = { Bold = true } });
        Wait(book.StartWorksheetAsync("Cases", Layout(headings, textColumns)));
    }

    /// <summary>For a caller that knows beforehand that its rows will not fit.</summary>
    public static PensionsException TooManyRows() =>
        PensionsException.Refused(
            $"An Excel sheet holds at most {Show.Count(MostRows)} rows. Write .csv or .jsonl instead."
        );

    public override bool NextSheet(string name, IEnumerable<string> headings, params int[] textColumns)
    {
        List<string> names = [.. headings];
        Wait(book.StartWorksheetAsync(name, Layout(names, textColumns)));
        rowsWritten = 0;
        names.ForEach(Write);
        EndRow();
        return true;
    }

    public override void Write(Value value, DataType type) => row.Add(CellOf(value, type));

    public override void EndRow()
    {
        if (rowsWritten > MostRows)
        {
            throw TooManyRows();
        }

        Wait(book.AddRowAsync(row));
        rowsWritten++;
        row.Clear();
    }

    public override void Finish()
    {
        Wait(book.FinishAsync());
        book.Dispose();
    }

    private static WorksheetOptions Layout(List<string> headings, int[] textColumns)
    {
        // The library numbers columns from 1.
        var options = new WorksheetOptions { FrozenRows = 1 };
        foreach (var (index, heading) in headings.Index())
        {
            options.Column(index + 1).Width = Math.Clamp(heading.Length + ColumnPadding, NarrowestColumn, WidestColumn);
        }

        var textFormat = NumberFormat.Standard(StandardNumberFormat.Text);
        foreach (var index in textColumns)
        {
            options.Column(index + 1).DefaultStyle = new Style { Format = textFormat };
        }

        return options;
    }

    /// <summary>The library has only asynchronous methods, and sheets are written by threads that may block.</summary>
    private static void Wait(ValueTask work) => work.AsTask().GetAwaiter().GetResult();

    private static string CutToFit(string text) =>
        text.Length <= Sheet.MostCharacters ? text : text[..(Sheet.MostCharacters - Ellipsis.Length)] + Ellipsis;

    private StyledCell CellOf(Value value, DataType type)
    {
        if (!value.IsPresent)
        {
            return new StyledCell((string?)null, styleId: null);
        }

        if (value.IsNumber)
        {
            return new StyledCell(value.Number, type.Unit == Unit.Money ? moneyStyle : null);
        }

        if (value.IsDate)
        {
            return new StyledCell(value.Date.ToDateTimeUnspecified(), dateStyle);
        }

        if (type.Kind == Kind.YesNo)
        {
            return new StyledCell(value.YesNo, styleId: null);
        }

        var text = Show.OneLine(ValueFormat.Words(value, type));
        var isHeading = rowsWritten == 0;
        return new StyledCell(CutToFit(text), isHeading ? headingStyle : null);
    }
}
