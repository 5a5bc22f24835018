namespace Pensions.Rules.Application.Releases.Checks;

/// <summary>Holds a table or a constant against the one that it would replace.</summary>
internal static class LastIssueCheck
{
    private const decimal LargeMove = 0.10m;
    private const decimal LargestMeasuredMove = 100;
    private const int FewestShiftedRows = 3;
    private const int MostColumnsCompared = 24;

    /// <summary>A factor with this many decimal places may be small enough for its rounding to matter.</summary>
    private const int FinePlaces = 3;

    private static string LargeMoveInWords => $"{Show.Number(LargeMove * 100)}%";

    public static IEnumerable<Finding> Run(FactorTable table, FactorTable last)
    {
        Finding?[] findings =
        [
            LostCells(table, last),
            ShiftedRows(table, last, by: 1) ?? ShiftedRows(table, last, by: -1),
            .. SwappedColumns(table, last),
            LargeMoves(table, last),
        ];
        return findings.OfType<Finding>();
    }

    /// <param name="constant">The new one.</param>
    /// <param name="last">The one that it would replace.</param>
    /// <param name="inWords">Gives a constant's value in its own unit.</param>
    public static Finding? Run(Constant constant, Constant last, Func<Constant, string> inWords)
    {
        if (SizeOfMove(last.Value, constant.Value) <= LargeMove)
        {
            return null;
        }

        var move = $"from {inWords(last)} to {inWords(constant)}";
        return Finding.Warning("large-move", $"It moves {move}, by more than {LargeMoveInWords}.");
    }

    /// <summary>As a share of the old value, up to a hundred times.</summary>
    public static decimal SizeOfMove(decimal old, decimal now)
    {
        if (old == now)
        {
            return 0;
        }

        // Each is scaled down first, so that no pair of decimals can overflow.
        var scaledMove = Math.Abs((now / LargestMeasuredMove) - (old / LargestMeasuredMove));
        return scaledMove >= Math.Abs(old) ? LargestMeasuredMove : LargestMeasuredMove * (scaledMove / Math.Abs(old));
    }

    private static decimal SizeOfMove(Value old, Value now) =>
        old.IsNumber && now.IsNumber ? SizeOfMove(old.Number, now.Number) : 0;

    private static Finding? LostCells(FactorTable table, FactorTable last)
    {
        var lost = last.Cells().Keys.Except(table.Cells().Keys).ToList();
        if (lost is not [var first, ..])
        {
            return null;
        }

        var message =
            $"It lacks {Show.Count(lost.Count, "factor")} that the last issue had, "
            + $"from row {first.Row} to row {lost[^1].Row}. Cases that need one will be referred, "
            + "unless their rules can do without it.";
        return Finding.Warning("range-shrank", message) with { Row = first.Row, Column = first.Column };
    }

    private static Finding? LargeMoves(FactorTable table, FactorTable last)
    {
        var oldCells = last.Cells();
        var moves = table
            .Cells()
            .Select(cell => new Move(cell.Key.Row, cell.Key.Column, oldCells.GetValueOrDefault(cell.Key), cell.Value));
        var large = moves.Where(move => move.Size > LargeMove && !CouldBeRounding(move)).ToList();
        if (large.MaxBy(move => move.Size) is not { } largest)
        {
            return null;
        }

        var message =
            $"{Show.Count(large.Count, "factor")} moved by more than {LargeMoveInWords} from the last issue. "
            + $"The largest move is from {Show.Exact(largest.Old.Number)} to {Show.Exact(largest.New.Number)}.";
        return Finding.Warning("large-move", message) with { Row = largest.Row, Column = largest.Column };
    }

    /// <summary>A small factor can move by a large share through a change of two in its last place.</summary>
    private static bool CouldBeRounding(Move move)
    {
        var places = move.Old.Number.Scale;
        var halfTheMove = Math.Abs((move.New.Number / 2) - (move.Old.Number / 2));
        return places >= FinePlaces && halfTheMove <= Digits.OneInPlace(places);
    }

    /// <summary>
    /// Rows in a run that hold the last issue's figures for the next key, or the one before, as when a paste starts on
    /// the wrong line.
    /// </summary>
    private static Finding? ShiftedRows(FactorTable table, FactorTable last, int by)
    {
        var runLength = 0;
        for (var row = 0; row < table.Rows.Length; row++)
        {
            runLength = IsShifted(row) ? runLength + 1 : 0;
            if (runLength == FewestShiftedRows)
            {
                var direction = by > 0 ? "further down" : "further up";
                var message =
                    $"From this row on, the figures are those that the last issue had one row {direction}. "
                    + "Check that the rows are not shifted by one.";
                return Finding.Warning("rows-shifted", message) with { Row = table.Rows[row + 1 - runLength].Key };
            }
        }

        return null;

        bool IsShifted(int row)
        {
            var sameKey = last.RowLike(table, row);
            return sameKey >= 0 && HasFiguresOf(row, sameKey + by) && !HasFiguresOf(row, sameKey);
        }

        bool HasFiguresOf(int row, int oldRow) =>
            last.Rows.ElementAtOrDefault(oldRow)?.Cells.SequenceEqual(table.Rows[row].Cells) ?? false;
    }

    private static IEnumerable<Finding> SwappedColumns(FactorTable table, FactorTable last)
    {
        var names = table.Columns.Intersect(last.Columns).Take(MostColumnsCompared).ToList();
        foreach (var (index, first) in names.Index())
        {
            foreach (var second in names.Skip(index + 1).Where(second => HaveChangedOrder(table, last, first, second)))
            {
                var message =
                    $"The columns {Show.Quoted(first)} and {Show.Quoted(second)} have changed order "
                    + "since the last issue. Check that they are not swapped.";
                yield return Finding.Warning("columns-swapped", message) with
                {
                    Column = first,
                };
            }
        }
    }

    /// <summary>
    /// Whether the larger of two columns has become the smaller in nine rows out of ten. A new issue moves all columns
    /// together, so it is their order that tells.
    /// </summary>
    private static bool HaveChangedOrder(FactorTable table, FactorTable last, string first, string second)
    {
        var compared = 0;
        var reversed = 0;
        for (var row = 0; row < table.Rows.Length; row++)
        {
            var oldRow = last.RowLike(table, row);
            var agreement = oldRow < 0 ? 0 : Order(table, row) * Order(last, oldRow);
            compared += agreement == 0 ? 0 : 1;
            reversed += agreement < 0 ? 1 : 0;
        }

        return compared > 0 && reversed * 10 >= compared * 9;

        int Order(FactorTable issue, int row)
        {
            var one = issue.Rows[row].Cells[issue.ColumnOf(first)];
            var other = issue.Rows[row].Cells[issue.ColumnOf(second)];
            return one.IsNumber && other.IsNumber ? one.CompareTo(other) : 0;
        }
    }

    private sealed record Move(string Row, string Column, Value Old, Value New)
    {
        public decimal Size => SizeOfMove(Old, New);
    }
}
