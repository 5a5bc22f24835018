using Pensions.Rules.Files.Results;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application.Batches;

/// <summary>One column of a sheet that lists cases.</summary>
internal sealed record CaseListColumn(string Heading, Func<WorkedCase, TypedCell> CellOf)
{
    /// <summary>Whether it is there even if no case has a value for it.</summary>
    public bool IsAlwaysShown { get; init; }

    public bool IsOfFigures { get; init; }
}

/// <summary>A sheet with a row for each of some cases. Its columns are as wide as their values need.</summary>
internal sealed class CaseListSheet(string name, List<CaseListColumn> columns) : IDisposable
{
    private const int NarrowestColumn = 15;
    private const int WidestColumn = 70;
    private const int Padding = 3;

    private readonly WaitingRows rows = new();

    public void Add(WorkedCase worked) => rows.Add(columns.ConvertAll(column => column.CellOf(worked)));

    public void WriteTo(ExcelBook book)
    {
        List<int> shown = [.. Enumerable.Range(0, columns.Count).Where(IsShown)];
        book.StartSheet(new SheetLayout(name, shown.ConvertAll(LayoutOf)) { FrozenColumns = 1, HasFilter = true });
        foreach (var column in shown.Select(index => columns[index]))
        {
            book.Write(column.Heading, column.IsOfFigures ? CellLook.FigureHeading : CellLook.Heading);
        }

        book.EndRow();
        foreach (var row in rows.Read())
        {
            shown.ForEach(index => book.Write(row[index].Value, row[index].Type, LookOf(index)));
            book.EndRow();
        }
    }

    public void Dispose() => rows.Dispose();

    private bool IsShown(int column) => columns[column].IsAlwaysShown || rows.HasValuesIn(column);

    private ColumnLayout LayoutOf(int column) =>
        new(Math.Clamp(rows.LongestTextIn(column) + Padding, NarrowestColumn, WidestColumn));

    private CellLook LookOf(int column) =>
        rows.LongestTextIn(column) + Padding > WidestColumn ? CellLook.Wrapped : CellLook.Plain;
}
