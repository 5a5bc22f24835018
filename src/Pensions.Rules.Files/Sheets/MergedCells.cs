namespace Pensions.Rules.Files.Sheets;

/// <summary>
/// Marks the cells that a merge covers, as the rows of one sheet go by. Such a cell is stored as a blank, though a
/// person sees a value there.
/// </summary>
internal sealed class MergedCells(List<CellRange> ranges)
{
    private readonly Queue<CellRange> coming = new(ranges.OrderBy(range => range.Top));

    /// <summary>The fault of each merge that has begun and not ended.</summary>
    private readonly List<CellFault> open = [];

    /// <summary>Rows must come in order.</summary>
    public void Mark(int line, List<Cell> cells)
    {
        if (open.Count + coming.Count == 0)
        {
            return;
        }

        MoveTo(line, cells);
        foreach (var fault in open)
        {
            var range = fault.Merge!.Range;
            var firstCovered = line == range.Top ? range.Left + 1 : range.Left;
            for (var column = firstCovered; column <= range.Right; column++)
            {
                Cover(cells, column, fault);
            }
        }
    }

    private static string TextAt(List<Cell> cells, int column) => column < cells.Count ? cells[column].Text : "";

    /// <summary>
    /// A covered cell may keep a value of its own, unseen. That is sound only if it is the one that is seen.
    /// </summary>
    private static void Cover(List<Cell> cells, int column, CellFault fault)
    {
        if (TextAt(cells, column) == fault.Merge!.Text)
        {
            return;
        }

        while (cells.Count <= column)
        {
            cells.Add(Cell.Blank);
        }

        cells[column] = cells[column] with { Fault = fault };
    }

    private void MoveTo(int line, List<Cell> cells)
    {
        while (coming.TryPeek(out var range) && range.Top <= line)
        {
            // If its first row has been passed over, that row was blank.
            var text = range.Top == line ? TextAt(cells, range.Left) : "";
            open.Add(CellFault.Merged(new Merge(coming.Dequeue(), text)));
        }

        open.RemoveAll(fault => fault.Merge!.Range.Bottom < line);
        var covered = open.Select(fault => fault.Merge!.Range).Sum(range => range.Right - range.Left + 1L);
        if (covered > Sheet.MostColumns)
        {
            throw new InvalidDataException("Merged ranges overlap.");
        }
    }
}
