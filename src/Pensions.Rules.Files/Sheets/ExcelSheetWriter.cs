using Pensions.Rules.Values;

namespace Pensions.Rules.Files.Sheets;

/// <summary>Writes sheets that are plain tables: a row of headings, and rows of values.</summary>
internal sealed class ExcelSheetWriter(ExcelBook book) : SheetWriter
{
    private const int NarrowestColumn = 16;
    private const int WidestColumn = 60;
    private const int ColumnPadding = 3;

    public override bool NextSheet(string name, IEnumerable<string> headings, params int[] textColumns)
    {
        List<string> names = [.. headings];
        var columns = names.Select(
            (heading, index) => new ColumnLayout(WidthOf(heading), textColumns.Contains(index) ? DataType.Text : null)
        );
        book.StartSheet(new SheetLayout(name, [.. columns]));
        names.ForEach(heading => book.Write(heading, CellLook.Heading));
        book.EndRow();
        return true;
    }

    /// <summary>A rate is a plain number here, as it is in CSV.</summary>
    public override void Write(Value value, DataType type) =>
        book.Write(value, type.Unit == Unit.Percent ? DataType.Number : type);

    public override void EndRow() => book.EndRow();

    public override void Finish() => book.Finish();

    private static int WidthOf(string heading) =>
        Math.Clamp(heading.Length + ColumnPadding, NarrowestColumn, WidestColumn);
}
