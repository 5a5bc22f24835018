namespace Pensions.Rules.Files.Sheets;

/// <summary>One row of a CSV file or a workbook.</summary>
/// <param name="Line">Its line in a text file, or its row in a sheet, from 1.</param>
internal readonly record struct SheetRow(int Line, Cell[] Cells)
{
    /// <summary>Whether the workbook hides it, by hand or by a filter.</summary>
    public bool IsHidden { get; init; }

    /// <summary>How many cells are not blank.</summary>
    public int Filled
    {
        get
        {
            var filled = 0;
            foreach (var cell in Cells)
            {
                if (!cell.IsBlank)
                {
                    filled++;
                }
            }

            return filled;
        }
    }

    /// <summary>Blank beyond either end of the row.</summary>
    public Cell this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : Cell.Blank;

    /// <summary>As when a heading is printed again at the top of each page.</summary>
    public bool Repeats(SheetRow other)
    {
        var width = Math.Max(Cells.Length, other.Cells.Length);
        for (var column = 0; column < width; column++)
        {
            if (this[column].Text != other[column].Text)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// As a person sees it, where a merge runs down into it from above. Such a cell keeps its fault, so it can serve as
    /// a heading but not as a value.
    /// </summary>
    public SheetRow WithTextMergedFromAbove()
    {
        if (!Array.Exists(Cells, cell => cell.Fault?.Merge is not null))
        {
            return this;
        }

        return this with
        {
            Cells = [.. Cells.Select(WithMergedText)],
        };

        static Cell WithMergedText(Cell cell, int column) =>
            cell.Fault?.Merge is { } merge && merge.Range.Left == column
                ? new Cell(merge.Text) { Fault = cell.Fault }
                : cell;
    }
}
