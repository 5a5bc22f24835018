using System.Xml;

namespace Pensions.Rules.Files.Sheets;

/// <summary>Goes through the rows of one sheet. A workbook leaves out its blank rows and cells.</summary>
internal sealed class ExcelRowReader(XmlReader xml, ExcelCellReader cellReader)
{
    /// <summary>
    /// One more than any real column has, so that a longer address is out of range and cannot overflow.
    /// </summary>
    private const int MostColumnLetters = 4;

    private readonly List<Cell> cells = [];
    private int line;

    /// <summary>Moves to the next row that is not blank. False at the end of the sheet.</summary>
    public bool MoveNext()
    {
        while (xml.Read())
        {
            if (!xml.IsAt("row"))
            {
                continue;
            }

            var number = xml.GetAttribute("r");
            line = number is null ? line + 1 : int.Parse(number, CultureInfo.InvariantCulture);
            ReadCells();
            if (cells.Count > 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The row that the reader is at, up to its last cell that is not blank.</summary>
    public SheetRow CopyRow() => new(line, [.. cells]);

    /// <summary>From 0: <c>AB12</c> is in column 27.</summary>
    private static int ColumnOf(string address)
    {
        var number = 0;
        foreach (var letter in address.AsSpan(0, Math.Min(address.Length, MostColumnLetters)))
        {
            if (!char.IsAsciiLetterUpper(letter))
            {
                break;
            }

            number = (number * 26) + (letter - 'A' + 1);
        }

        return number - 1;
    }

    private void ReadCells()
    {
        cells.Clear();
        if (xml.IsEmptyElement)
        {
            return;
        }

        var rowDepth = xml.Depth;
        var column = -1;
        while (xml.ReadWithin(rowDepth))
        {
            if (!xml.IsAt("c"))
            {
                continue;
            }

            var address = xml.GetAttribute("r");
            column = address is null ? column + 1 : ColumnOf(address);
            if (column < cells.Count || column >= Sheet.MostColumns)
            {
                throw new InvalidDataException("A cell is out of place.");
            }

            Put(cellReader.Read(xml), column);
        }
    }

    private void Put(Cell cell, int column)
    {
        if (cell.IsBlank)
        {
            return;
        }

        while (cells.Count < column)
        {
            cells.Add(Cell.Blank);
        }

        cells.Add(cell);
    }
}
