using Pensions.Rules.Values;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Pensions.Rules.Files.Sheets;

/// <summary>Streams one sheet of a workbook.</summary>
internal sealed class ExcelSheetWriter : SheetWriter
{
    public const int MostRows = 1_048_575;
    private const int MostCharacters = 32_767;

    private readonly Spreadsheet book;
    private readonly StyleId money,
        date,
        heading;
    private readonly List<StyledCell> row = [];
    private int rows;

    public ExcelSheetWriter(Stream stream, List<string> headings, int[] textColumns)
    {
        book = Spreadsheet.CreateNewAsync(stream).AsTask().GetAwaiter().GetResult();
        money = book.AddStyle(new Style { Format = NumberFormat.Custom("#,##0.00") });
        date = book.AddStyle(new Style { Format = NumberFormat.Custom("dd/mm/yyyy") });
        heading = book.AddStyle(new Style { Font = { Bold = true } });
        var options = new WorksheetOptions { FrozenRows = 1 };
        for (var i = 0; i < headings.Count; i++)
            options.Column(i + 1).Width = Math.Clamp(headings[i].Length + 3, 16, 60);
        foreach (var column in textColumns)
            options.Column(column + 1).DefaultStyle = new Style
            {
                Format = NumberFormat.Standard(StandardNumberFormat.Text),
            };
        book.StartWorksheetAsync("Cases", options).AsTask().GetAwaiter().GetResult();
    }

    public static PensionsException TooManyRows() =>
        PensionsException.Refused(
            $"An Excel sheet holds at most {Show.Count(MostRows)} rows. Write .csv or .jsonl instead."
        );

    public override void Write(Value value, DataType type) =>
        row.Add(
            !value.IsPresent ? new StyledCell((string?)null, null)
            : value.IsNumber ? new StyledCell(value.Number, type.Unit == Unit.Money ? money : null)
            : value.IsDate ? new StyledCell(value.Date.ToDateTimeUnspecified(), date)
            : type.Kind == Kind.YesNo ? new StyledCell(value.YesNo, null)
            : new StyledCell(Fit(Show.OneLine(ValueFormat.Words(value, type))), rows == 0 ? heading : null)
        );

    public override void EndRow()
    {
        if (rows++ > MostRows)
            throw TooManyRows();
        book.AddRowAsync(row).AsTask().GetAwaiter().GetResult();
        row.Clear();
    }

    public override void Finish()
    {
        book.FinishAsync().AsTask().GetAwaiter().GetResult();
        book.Dispose();
    }

    private static string Fit(string text) =>
        text.Length <= MostCharacters ? text : text[..(MostCharacters - 3)] + "...";
}
