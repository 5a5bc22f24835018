namespace Pensions.Rules.Application.Releases.Checks;

/// <summary>Finds the values in a table that are out of step with their neighbours.</summary>
internal static class KeyingErrorCheck
{
    /// <summary>Anything larger is no factor, and could overflow the arithmetic.</summary>
    private const decimal LargestChecked = 1e18m;

    /// <summary>The largest turn at the end of a table that may be its own, as a share of the figure.</summary>
    private const decimal LargestTurn = 0.1m;

    /// <summary>Columns turn together if the least of their turns is this share of the greatest.</summary>
    private const decimal Together = 0.75m;

    public static IEnumerable<Finding> Run(FactorTable table)
    {
        var oddities = Lines(table).SelectMany(line => UnbrokenRuns(table, line)).SelectMany(OdditiesIn).ToList();
        var byRow = oddities.ToLookup(oddity => oddity.Cell.Row);
        var turningRows = byRow.Where(row => IsTurnOfTable(table, [.. row])).Select(row => row.Key).ToList();
        return oddities.Where(oddity => !turningRows.Contains(oddity.Cell.Row)).Select(oddity => Report(oddity, table));
    }

    private static IEnumerable<Oddity> OdditiesIn(List<Cell> run)
    {
        var series = new Series(run.ConvertAll(cell => cell.Value.Number));
        return series.Suspects().Select(suspect => new Oddity(run[suspect.Index], suspect.Error, series.Unit));
    }

    /// <summary>
    /// A table may turn in its first or last row, as at a pension age. No slip of the fingers moves different figures
    /// in every column by the same small share, though a row that was copied from elsewhere could.
    /// </summary>
    /// <param name="table">The whole table.</param>
    /// <param name="ofRow">All that is out of step in one row.</param>
    private static bool IsTurnOfTable(FactorTable table, List<Oddity> ofRow)
    {
        var row = ofRow[0].Cell.Row;
        var cells = table.Rows[row].Cells;
        var isAtEnd = row == 0 || row == table.Rows.Length - 1;
        var isWholeRow = ofRow.Count == cells.Length && cells.Distinct().Count() > 1;
        var isCopy = table.Rows.Count(other => other.Cells.SequenceEqual(cells)) > 1;
        if (!isAtEnd || !isWholeRow || isCopy || !ofRow.TrueForAll(IsSmall))
        {
            return false;
        }

        var shares = ofRow.ConvertAll(oddity => oddity.Error / oddity.Cell.Value.Number);
        var goOneWay = shares.DistinctBy(Math.Sign).Count() == 1;
        return goOneWay && shares.Min(Math.Abs) >= Together * shares.Max(Math.Abs);

        static bool IsSmall(Oddity oddity) => Math.Abs(oddity.Error) < LargestTurn * Math.Abs(oddity.Cell.Value.Number);
    }

    private static Finding Report(Oddity oddity, FactorTable table)
    {
        var cell = oddity.Cell;
        var typed = cell.Value.Number;
        var likely = Digits.LikelyValue(typed, typed - oddity.Error, oddity.Unit);
        var message = $"{Show.Exact(typed)} is out of step with its neighbours. The likely value is {likely}.";
        return Finding.Warning("out-of-step", message) with
        {
            Table = table.Name,
            Row = table.Rows[cell.Row].Key,
            Column = table.Columns[cell.Column],
        };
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

    /// <param name="Cell">The one that is out of step.</param>
    /// <param name="Error">By how much it is too large.</param>
    /// <param name="Unit">What its series is rounded to.</param>
    private sealed record Oddity(Cell Cell, decimal Error, decimal Unit);
}
