using Pensions.Rules.Factors;

namespace Pensions.Rules.Server.Pages.Factors;

/// <summary>A table as curves: one for each column, or one through the years and months. The issue that it replaces is dashed.</summary>
internal sealed class Chart
{
    public const int Width = 720,
        Height = 280,
        Left = 56,
        Right = 704,
        Top = 12,
        Bottom = 248;
    private const int MostCurves = 4;

    private readonly List<(string Name, int Colour, bool IsOld, List<(decimal X, decimal Y)> Points)> curves;
    private readonly (decimal Low, decimal High, decimal Step) across,
        up;

    public Chart(Grid grid)
    {
        Table = grid.Table;
        curves =
        [
            .. CurvesOf(grid.Old, isOld: true)
                .Concat(CurvesOf(grid.Table, isOld: false))
                .Where(curve => curve.Points.Count > 1),
        ];
        var points = curves.SelectMany(curve => curve.Points).DefaultIfEmpty().ToList();
        (across, up) = (
            Scale(points.Min(point => point.X), points.Max(point => point.X), 1),
            Scale(points.Min(point => point.Y), points.Max(point => point.Y), 0.0001m)
        );
    }

    public FactorTable Table { get; }

    public bool IsEmpty => curves.Count == 0;

    public IEnumerable<(string Label, string Style, string Points)> Curves =>
        curves.Select(curve =>
            (
                string.Join(
                    ", ",
                    new[]
                    {
                        curve.Name,
                        curve.IsOld ? "old"
                        : curves.Exists(other => other.IsOld) ? "new"
                        : "",
                    }.Where(part => part != "")
                ),
                $"curve-{curve.Colour.Digits()}{(curve.IsOld ? " old" : "")}",
                string.Join(
                    ' ',
                    curve.Points.Select(point => $"{At(point.X, across, Left, Right)},{At(point.Y, up, Bottom, Top)}")
                )
            )
        );

    public IEnumerable<(string Label, string At)> Across =>
        Ticks(across).Select(tick => (Show.Number(tick), At(tick, across, Left, Right)));

    public IEnumerable<(string Label, string At)> Up =>
        Ticks(up).Select(tick => (Show.Number(tick), At(tick, up, Bottom, Top)));

    private static IEnumerable<decimal> Ticks((decimal Low, decimal High, decimal Step) scale) =>
        Enumerable.Range(0, (int)((scale.High - scale.Low) / scale.Step) + 1).Select(i => scale.Low + (i * scale.Step));

    private static string At(decimal value, (decimal Low, decimal High, decimal Step) scale, int start, int end) =>
        (start + ((value - scale.Low) / (scale.High - scale.Low) * (end - start))).ToString(
            "0.#",
            CultureInfo.InvariantCulture
        );

    /// <summary>Round ends, and at most seven steps of 1, 2 or 5.</summary>
    private static (decimal Low, decimal High, decimal Step) Scale(decimal low, decimal high, decimal smallest)
    {
        var step = smallest;
        for (var turn = 0; (high - low) / step > 6; turn++)
            step *= turn % 3 == 1 ? 2.5m : 2;
        var floor = Math.Floor(low / step) * step;
        return (floor, Math.Max(Math.Ceiling(high / step) * step, floor + step), step);
    }

    private IEnumerable<(string Name, int Colour, bool IsOld, List<(decimal X, decimal Y)> Points)> CurvesOf(
        FactorTable? table,
        bool isOld
    )
    {
        if (table is null || table.Key == KeyKind.DateBand)
            return [];
        var byMonth = table.Key == KeyKind.YearsAndMonths;
        var cells =
            from r in Enumerable.Range(0, table.Rows.Length)
            from c in Enumerable.Range(0, byMonth ? table.Columns.Length : Math.Min(MostCurves, table.Columns.Length))
            where table.Rows[r].Cells[c] is { IsNumber: true, Number: > -1e15m and < 1e15m }
            let band = table.Covers(r)
            select (
                Curve: byMonth ? 0 : c,
                X: (band.From == int.MinValue ? band.To : band.From) + (byMonth ? c / 12m : 0),
                Y: table.Rows[r].Cells[c].Number
            );
        return cells
            .GroupBy(cell => cell.Curve)
            .Select(curve =>
                (
                    byMonth || Table.Columns.Length == 1 ? "" : table.Columns[curve.Key],
                    curve.Key,
                    isOld,
                    curve.Select(cell => (cell.X, cell.Y)).ToList()
                )
            );
    }
}
