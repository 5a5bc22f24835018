namespace Pensions.Rules.Server.Pages.Records;

/// <summary>Inputs or outputs. Each list of records is a table, after the rest.</summary>
internal sealed class FiguresView(IReadOnlyList<Figure> figures)
{
    public IEnumerable<Figure> Plain => figures.Where(figure => !IsListOfRecords(figure));

    public IEnumerable<Figure> Tables =>
        figures.Where(figure => IsListOfRecords(figure) && figure.Value.Items.Count > 0);

    public static string? StyleOf(ValueColumn column) => column.Kind == ValueKind.Number ? "num" : null;

    public static string? CellOf(ResultValue item, ValueColumn column) =>
        item.Fields.GetValueOrDefault(column.Name)?.ToString();

    private static bool IsListOfRecords(Figure figure) => figure.Value.Columns.Count > 0;
}
