using Pensions.Rules.Definitions;
using Pensions.Rules.Factors;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler;

/// <summary>
/// Holds a table or a constant to what a workflow expects of it. Each thing that is expected gives one finding at
/// most, at the first figure that breaks it, so a wholly wrong table gives only a few.
/// </summary>
internal sealed class BreachCheck(Expectation expectation)
{
    /// <summary>The code of every finding but that of a missing column.</summary>
    public const string Code = "not-as-expected";

    private string Expects => $"{expectation.Workflow} expects";

    public IEnumerable<Finding> Of(Constant constant, DataType type)
    {
        var bounds = Bound.AllOf(expectation.Figures, InUnit);
        if (bounds.Find(bound => !bound.Allows(constant.Value)) is not { } broken)
        {
            yield break;
        }

        var hint = type.Unit == Unit.Percent ? PercentHint(constant.Value.Number, bounds) : "";
        yield return Finding.Error(Code, $"It is {InUnit(constant.Value)}, but {Expects} {broken.Words}.{hint}");

        string InUnit(Value figure) => Constant.Words(figure, type);
    }

    /// <param name="columns">Those that the workflow may read.</param>
    public List<Finding> Of(FactorTable table, IReadOnlyList<int> columns)
    {
        if (expectation.Key is { } key && !HasKey(table, key))
        {
            var message = $"It is keyed by {RowKeys.Describe(table.Key)}, but {Expects} {RowKeys.Describe(key)}.";
            return [Finding.Error(Code, message)];
        }

        List<Finding> findings = [.. OfRows(table), .. OfFigures(table, columns, expectation.Figures)];
        foreach (var named in expectation.Columns)
        {
            var column = table.ColumnFor(named.Key);
            if (column < 0)
            {
                var message = $"It has no column {Show.Quoted(named.Key)}, but {Expects} one.";
                findings.Add(Finding.Error("missing-column", message) with { Column = named.Key });
                continue;
            }

            findings.AddRange(OfFigures(table, [column], named.Value));
        }

        return findings;
    }

    /// <summary>A table of whole numbers may start with "20 and under", and end with "75 and over".</summary>
    private static bool HasKey(FactorTable table, KeyKind key)
    {
        if (key != KeyKind.Whole || table.Key != KeyKind.Band)
        {
            return table.Key == key;
        }

        var bands = Enumerable.Range(0, table.Rows.Length).Select(row => table.Covers(row)!.Value);
        return bands.All(band => band.From == band.To || band.From == int.MinValue || band.To == int.MaxValue);
    }

    /// <summary>The commonest slip is 7 for 7%.</summary>
    private static string PercentHint(decimal typed, List<Bound> bounds)
    {
        var meant = typed / 100;
        var wouldFit = Math.Abs(typed) >= 1 && bounds.TrueForAll(bound => bound.Allows(new Value(meant)));
        return wouldFit ? $" For {Show.Number(typed)}%, write {Show.Number(typed)}% or {Show.Number(meant)}." : "";
    }

    private static string AsPublished(Value figure) =>
        figure.IsDate ? Show.Date(figure.Date) : Show.Exact(figure.Number);

    private static string Others(int count, string noun) =>
        count > 1 ? $" It fails at {Show.Count(count - 1, "more " + noun)}." : "";

    /// <summary>Down each column, or month by month through the years.</summary>
    private static IEnumerable<List<CellRead>> Lines(FactorTable table, List<CellRead> cells) =>
        table.Key == KeyKind.YearsAndMonths
            ? [cells]
            : cells.GroupBy(cell => cell.Column).Select(column => column.ToList());

    /// <summary>The whole numbers that a row's key states. Those of a band of years and months are its years.</summary>
    private static IEnumerable<int> KeysIn(FactorTable table, int row)
    {
        if (table.Key == KeyKind.DateBand || table.Covers(row) is not { } band)
        {
            return [];
        }

        var size = table.Key == KeyKind.YearsMonthsBand ? MonthBands.MonthsInYear : 1;
        int[] ends = [band.From, band.To];
        return ends.Where(end => end is not (int.MinValue or int.MaxValue)).Select(end => end / size);
    }

    private IEnumerable<Finding> OfRows(FactorTable table)
    {
        foreach (var bound in Bound.AllOf(expectation.Rows ?? new ExpectedFigures(), AsPublished))
        {
            var outside = table
                .Rows.Where((_, row) => KeysIn(table, row).Any(key => !bound.Allows(new Value((decimal)key))))
                .ToList();
            if (outside is [var first, ..])
            {
                var message = $"It has this row, but {Expects} keys of {bound.Words}.{Others(outside.Count, "row")}";
                yield return Finding.Error(Code, message) with
                {
                    Row = first.Key,
                };
            }
        }
    }

    private IEnumerable<Finding> OfFigures(FactorTable table, IReadOnlyList<int> columns, ExpectedFigures figures)
    {
        var cells = CellRead.In(table, columns).FindAll(cell => cell.Value.IsPresent);
        var bounds = Bound.AllOf(figures, AsPublished);
        var holdsFractions = figures.Max.IsNumber && figures.Max.Number <= 1;
        foreach (var bound in bounds)
        {
            var outside = cells.FindAll(cell => !bound.Allows(cell.Value));
            if (outside is [var first, ..])
            {
                var hint = holdsFractions && first.Value.IsNumber ? PercentHint(first.Value.Number, bounds) : "";
                var message = $"It is {AsPublished(first.Value)}, but {Expects} {bound.Words}.{hint}";
                yield return first.Error(Code, message + Others(outside.Count, "figure"));
            }
        }

        var largest = cells.Where(cell => cell.Value.IsNumber).MaxBy(cell => cell.Value.Number);
        if (figures.Reaches.IsPresent && largest?.Value.Number < figures.Reaches.Number)
        {
            var message =
                $"The largest figure is {AsPublished(largest.Value)}, "
                + $"but {Expects} one of at least {AsPublished(figures.Reaches)}.";
            yield return largest.Error(Code, message);
        }

        if (figures.Trend is { } trend && OfTrend(Lines(table, cells), trend) is { } finding)
        {
            yield return finding;
        }

        var ends = Lines(table, cells)
            .Where(line => line.Count > 0)
            .Select(line => (List<CellRead>)[line[0], line[^1]]);
        if (figures.Overall is { } overall && OfTrend(ends, overall) is { } reversed)
        {
            yield return reversed;
        }
    }

    private Finding? OfTrend(IEnumerable<List<CellRead>> lines, Trend trend)
    {
        var steps = lines.SelectMany(line => line.Zip(line.Skip(1), (from, to) => new Step(from, to)));
        var against = steps.Where(step => step.Trend is { } way && way != trend).ToList();
        if (against is not [var first, ..])
        {
            return null;
        }

        var found = trend == Trend.Falls ? "rises" : "falls";
        var wanted = trend == Trend.Falls ? "fall" : "rise";
        var message =
            $"It {found} from {AsPublished(first.From.Value)} to {AsPublished(first.To.Value)}, "
            + $"but {Expects} the figures to {wanted} down the table.";
        return first.To.Error(Code, message + Others(against.Count, "figure"));
    }

    private sealed record Step(CellRead From, CellRead To)
    {
        /// <summary>Null if it is level.</summary>
        public Trend? Trend
        {
            get
            {
                var order = From.Value.IsDate == To.Value.IsDate ? To.Value.CompareTo(From.Value) : 0;
                return order switch
                {
                    < 0 => Definitions.Trend.Falls,
                    > 0 => Definitions.Trend.Rises,
                    _ => null,
                };
            }
        }
    }
}
