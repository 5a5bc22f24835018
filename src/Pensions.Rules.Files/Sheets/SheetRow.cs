namespace Pensions.Rules.Files.Sheets;

/// <summary>One row of a CSV file or a workbook.</summary>
/// <param name="Line">Its line in a text file, or its row in a sheet, from 1.</param>
internal readonly record struct SheetRow(int Line, Cell[] Cells)
{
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
    public bool Repeats(SheetRow other) => Cells.AsSpan().SequenceEqual(other.Cells);
}
