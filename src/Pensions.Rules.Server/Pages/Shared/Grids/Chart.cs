namespace Pensions.Rules.Server.Pages.Shared;

/// <summary>
/// A table as curves: one for each column, or one through the years and months. The issue that it replaces is dashed.
/// </summary>
internal sealed class Chart
{
    public const int Width = 720;
    public const int Height = 280;
    public const int Left = 56;
    public const int Right = 704;
    public const int EndOfLabelsUp = Left - 8;
    public const int FootOfLabelsAcross = Bottom + 22;

    private const int Top = 12;
    private const int Bottom = 248;

    /// <summary>As many as there are colours that can be told apart.</summary>
    private const int MostCurves = 8;
    private const decimal MonthsInYear = 12;

    /// <summary>Anything larger is a mistake, and could overflow the scale.</summary>
    private const decimal LargestPlotted = 1e15m;

    private readonly FactorGrid table;
    private readonly List<Series> series;

    /// <summary>Those of the table, and then any that only the issue before it has.</summary>
    private readonly List<string> columns;

    /// <summary>The columns that have enough numbers to make a curve.</summary>
    private readonly List<string> drawable;

    public Chart(GridView grid)
    {
        table = grid.Table;
        FactorGrid[] issues = grid.Old is { } old ? [table, old] : [table];
        var byColumn = Array.FindAll(issues, issue => issue.Key != TableKey.YearsAndMonths);
        columns = [.. byColumn.SelectMany(issue => issue.Columns).Distinct()];
        drawable = columns.FindAll(name => byColumn.Any(issue => PointsOfColumn(issue, name).Count > 1));

        var oldAndNew = SeriesOf(grid.Old, isOld: true).Concat(SeriesOf(table, isOld: false));
        series = [.. oldAndNew.Where(each => each.Points.Count > 1)];
        var points = series.SelectMany(each => each.Points).ToList();
        Across = new Axis(points.Select(point => point.X), smallestStep: 1, Left, Right);
        Up = new Axis(points.Select(point => point.Y), smallestStep: 0.0001m, Bottom, Top);
    }

    public Axis Across { get; }

    public Axis Up { get; }

    public bool IsEmpty => series.Count == 0;

    public string Caption => $"{table.Name} by {table.KeyName.ToLowerInvariant()}";

    public string Description =>
        $"{table.Name} against {table.KeyName.ToLowerInvariant()}. The table has the same figures.";

    public IEnumerable<Curve> Curves => series.Select(CurveOf);

    public IEnumerable<Curve> Key => Curves.Where(curve => curve.Label != "");

    /// <summary>A sentence for each reason why some columns have no curve.</summary>
    public IEnumerable<string> LeftOut
    {
        get
        {
            if (drawable.Count > MostCurves)
            {
                var surplus = string.Join(", ", drawable.Skip(MostCurves));
                yield return $"The chart has room for {Display.Digits(MostCurves)} columns. It leaves out {surplus}.";
            }

            if (columns.Except(drawable).ToList() is [_, ..] sparse)
            {
                yield return $"The chart leaves out {string.Join(", ", sparse)}: a curve needs two numbers.";
            }
        }
    }

    private static bool CanPlot(decimal? number) => number is > -LargestPlotted and < LargestPlotted;

    private static List<Point> PointsByMonth(FactorGrid grid) =>
        [
            .. from row in grid.Rows
            from month in Enumerable.Range(0, grid.Columns.Count)
            let number = row.Cells[month]?.Number
            where CanPlot(number)
            select new Point(row.Position + (month / MonthsInYear), number!.Value),
        ];

    private static List<Point> PointsOfColumn(FactorGrid grid, string name)
    {
        var column = grid.Columns.ToList().IndexOf(name);
        return
        [
            .. from row in grid.Rows
            let number = row.Cells.ElementAtOrDefault(column)?.Number
            where CanPlot(number)
            select new Point(PositionOf(row, grid), number!.Value),
        ];
    }

    private static decimal PositionOf(GridRow row, FactorGrid grid) =>
        grid.Key == TableKey.YearsMonthsBand ? row.Position / MonthsInYear : row.Position;

    private IEnumerable<Series> SeriesOf(FactorGrid? grid, bool isOld)
    {
        if (grid is null || grid.Key is TableKey.DateBand or TableKey.Text or TableKey.MoneyBand)
        {
            return [];
        }

        if (grid.Key == TableKey.YearsAndMonths)
        {
            return [new Series(Name: null, Colour: 0, isOld, PointsByMonth(grid))];
        }

        var needsNames = columns.Count > 1;
        return drawable
            .Take(MostCurves)
            .Select((name, colour) => new Series(needsNames ? name : null, colour, isOld, PointsOfColumn(grid, name)));
    }

    private Curve CurveOf(Series plotted)
    {
        var issue = plotted.IsOld ? "old" : "new";
        var showsBothIssues = series.Exists(each => each.IsOld);
        string?[] words = [plotted.Name, showsBothIssues ? issue : null];
        var colour = $"curve-{Display.Digits(plotted.Colour)}";
        var points = plotted.Points.Select(point => $"{Across.At(point.X)},{Up.At(point.Y)}");
        return new Curve(
            string.Join(", ", words.OfType<string>()),
            plotted.IsOld ? $"{colour} old" : colour,
            string.Join(' ', points)
        );
    }

    private readonly record struct Point(decimal X, decimal Y);

    private sealed record Series(string? Name, int Colour, bool IsOld, List<Point> Points);
}

/// <param name="Label">Empty where there is only one curve.</param>
/// <param name="Points">As an SVG polyline takes them.</param>
internal sealed record Curve(string Label, string Style, string Points);
