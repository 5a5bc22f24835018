namespace Pensions.Rules.Application.Releases.Checks;

/// <summary>Finds the values in a table that are out of step with their neighbours.</summary>
internal static class KeyingErrorCheck
{
    /// <summary>Anything larger is no factor, and could overflow the arithmetic.</summary>
    private const decimal LargestChecked = 1e18m;

    public static IEnumerable<Finding> Run(FactorTable table)
    {
        foreach (var run in Lines(table).SelectMany(line => UnbrokenRuns(table, line)))
        {
            var series = new Series(run.ConvertAll(cell => cell.Value.Number));
            foreach (var suspect in series.Suspects())
            {
                var cell = run[suspect.Index];
                var typed = cell.Value.Number;
                var likely = Digits.LikelyValue(typed, typed - suspect.Error, series.Unit);
                var message = $"{Show.Exact(typed)} is out of step with its neighbours. The likely value is {likely}.";
                yield return Finding.Warning("out-of-step", message) with
                {
                    Table = table.Name,
                    Row = table.Rows[cell.Row].Key,
                    Column = table.Columns[cell.Column],
                };
            }
        }
    }

    /// <summary>
    /// The lines along which factors change smoothly: down each column, or month by month through the years.
    /// </summary>
    private static IEnumerable<IEnumerable<Cell>> Lines(FactorTable table)
    {
        var cells = table.Rows.SelectMany(
            (row, rowIndex) => row.Cells.Select((value, column) => new Cell(rowIndex, column, value))
        );
        if (table.Key == KeyKind.YearsAndMonths)
        {
            return [cells];
        }

        return cells.GroupBy(cell => cell.Column);
    }

    /// <summary>A blank cell ends a run, and so does a jump in the rows' keys.</summary>
    private static IEnumerable<List<Cell>> UnbrokenRuns(FactorTable table, IEnumerable<Cell> line)
    {
        var run = new List<Cell>();
        foreach (var cell in line)
        {
            var isUsable = cell.Value.IsNumber && Math.Abs(cell.Value.Number) < LargestChecked;
            if (run.Count > 0 && !(isUsable && Follows(cell, run[^1])))
            {
                yield return run;
                run = [];
            }

            if (isUsable)
            {
                run.Add(cell);
            }
        }

        if (run.Count > 0)
        {
            yield return run;
        }

        bool Follows(Cell cell, Cell previous) => cell.Row == previous.Row || IsNextStep(table, cell.Row, previous.Row);
    }

    /// <summary>Texts and bands of money are not at even steps, and nor are bands of months that differ in width.</summary>
    private static bool IsNextStep(FactorTable table, int row, int previousRow)
    {
        if (table.Covers(row) is not { } band || table.Covers(previousRow) is not { } previous)
        {
            return false;
        }

        var step = table.Key == KeyKind.YearsMonthsBand ? (long)band.To - band.From + 1 : 1;
        return band.From - step == previous.From;
    }

    private sealed record Cell(int Row, int Column, Value Value);
}
