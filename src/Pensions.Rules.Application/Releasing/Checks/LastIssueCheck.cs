using Pensions.Rules.Factors;

namespace Pensions.Rules.Application.Releasing.Checks;

/// <summary>Holds a table or a constant against the one that it would replace.</summary>
internal static class LastIssueCheck
{
    private const decimal LargeMove = 0.10m;
    private const int FewestShiftedRows = 3;

    public static IEnumerable<Finding> Run(FactorTable table, FactorTable last)
    {
        var (cells, old) = (table.Cells(), last.Cells());
        Finding?[] findings =
        [
            Shrank(old.Keys.Except(cells.Keys).ToList()),
            Shifted(table, last, 1) ?? Shifted(table, last, -1),
            .. Swapped(table, last),
            Moved(cells, old),
        ];
        return findings.OfType<Finding>().Select(finding => finding with { Table = table.Name });
    }

    public static IEnumerable<Finding> Run(Constant constant, Constant last) =>
        MoveOf(last.Value, constant.Value) > LargeMove
            ?
            [
                Finding.Warning(
                    "large-move",
                    $"It moves from {FactorTable.TextOf(last.Value)} to {FactorTable.TextOf(constant.Value)}, by more than {Show.Number(LargeMove * 100)}%."
                ) with
                {
                    Table = constant.Name,
                },
            ]
            : [];

    /// <summary>As a share of the old value, up to a hundred times.</summary>
    public static decimal MoveOf(Value old, Value now) =>
        !old.IsNumber || !now.IsNumber || old.Equals(now) ? 0
        : Math.Abs((now.Number / 100) - (old.Number / 100)) is var move && move >= Math.Abs(old.Number) ? 100
        : 100 * (move / Math.Abs(old.Number));

    private static Finding? Shrank(List<(string Row, string Column)> lost) =>
        lost is not [var first, ..]
            ? null
            : Finding.Warning(
                "range-shrank",
                $"It lacks {Show.Count(lost.Count, "factor")} that the last issue had, from row {first.Row} to row {lost[^1].Row}. Cases that need one will be referred."
            ) with
            {
                Row = first.Row,
                Column = first.Column,
            };

    private static Finding? Moved(
        Dictionary<(string Row, string Column), Value> cells,
        Dictionary<(string Row, string Column), Value> old
    )
    {
        // A small factor can move by a large share through rounding alone.
        var moved = cells
            .Select(cell => (cell.Key, Old: old.GetValueOrDefault(cell.Key), New: cell.Value))
            .Where(cell =>
                MoveOf(cell.Old, cell.New) > LargeMove
                && (
                    cell.Old.Number.Scale < 3
                    || Math.Abs((cell.New.Number / 2) - (cell.Old.Number / 2))
                        > new decimal(1, 0, 0, false, cell.Old.Number.Scale)
                )
            )
            .ToList();
        if (moved.Count == 0)
            return null;
        var most = moved.MaxBy(cell => MoveOf(cell.Old, cell.New));
        var message =
            $"{Show.Count(moved.Count, "factor")} moved by more than {Show.Number(LargeMove * 100)}% from the last issue. The largest move is from {Show.Exact(most.Old.Number)} to {Show.Exact(most.New.Number)}.";
        return Finding.Warning("large-move", message) with { Row = most.Key.Row, Column = most.Key.Column };
    }

    /// <summary>Rows in a run that hold the last issue's figures for the next key, or the one before, as when a paste starts on the wrong line.</summary>
    private static Finding? Shifted(FactorTable table, FactorTable last, int by)
    {
        var run = new List<string>();
        for (var r = 0; r < table.Rows.Length && run.Count < FewestShiftedRows; r++)
        {
            var (row, own) = (table.Rows[r], last.RowOf(table.Covers(r).From));
            bool Equals(int other) =>
                own >= 0 && last.Rows.ElementAtOrDefault(other)?.Cells.SequenceEqual(row.Cells) == true;
            if (Equals(own + by) && !Equals(own))
                run.Add(row.Key);
            else
                run.Clear();
        }

        return run.Count < FewestShiftedRows
            ? null
            : Finding.Warning(
                "rows-shifted",
                $"From this row on, the figures are those that the last issue had one row {(by > 0 ? "further down" : "further up")}. Check that the rows are not shifted by one."
            ) with
            {
                Row = run[0],
            };
    }

    /// <summary>Two columns of which the larger has become the smaller in nine rows out of ten.</summary>
    private static IEnumerable<Finding> Swapped(FactorTable table, FactorTable last)
    {
        const int MostColumns = 24;
        var names = table.Columns.Intersect(last.Columns).Take(MostColumns).ToList();
        var rows = Enumerable
            .Range(0, table.Rows.Length)
            .Select(r => (New: table.Rows[r], Old: last.Rows.ElementAtOrDefault(last.RowOf(table.Covers(r).From))))
            .Where(pair => pair.Old is not null)
            .ToList();

        // A new issue moves all columns together, so it is their order that tells.
        int Order(TableRow row, FactorTable of, string a, string b) =>
            (row.Cells[of.ColumnOf(a)], row.Cells[of.ColumnOf(b)])
                is ({ IsNumber: true } first, { IsNumber: true } second)
                ? first.CompareTo(second)
                : 0;
        return from pair in names.SelectMany((a, i) => names.Skip(i + 1).Select(b => (a, b)))
            let orders = rows.Select(row =>
                    Order(row.New, table, pair.a, pair.b) * Order(row.Old!, last, pair.a, pair.b)
                )
                .Where(order => order != 0)
                .ToList()
            where orders.Count > 0 && orders.Count(order => order < 0) * 10 >= orders.Count * 9
            select Finding.Warning(
                "columns-swapped",
                $"The columns {Show.Quoted(pair.a)} and {Show.Quoted(pair.b)} have changed order since the last issue. Check that they are not swapped."
            ) with
            {
                Column = pair.a,
            };
    }
}
