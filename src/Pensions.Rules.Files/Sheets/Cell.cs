namespace Pensions.Rules.Files.Sheets;

/// <summary>One cell of a CSV file or a workbook.</summary>
/// <param name="Text">What it shows, trimmed. An Excel number has the places of its format and no separators; a date is ISO.</param>
/// <param name="Stored">The number that Excel holds, to the 15 digits that it keeps.</param>
internal readonly record struct Cell(string Text, decimal? Stored = null)
{
    public bool IsBlank => string.IsNullOrEmpty(Text);
}

/// <param name="Line">Its line in a text file, or its row in a sheet, from 1.</param>
internal readonly record struct SheetRow(int Line, Cell[] Cells)
{
    public Cell this[int column] => (uint)column < (uint)Cells.Length ? Cells[column] : new Cell("");

    public int Filled
    {
        get
        {
            var filled = 0;
            foreach (var cell in Cells)
                filled += cell.IsBlank ? 0 : 1;
            return filled;
        }
    }
}

/// <param name="Name">Null for a CSV file.</param>
/// <param name="Rows">Those that are not blank. They must be read before the next sheet is.</param>
internal sealed record Sheet(string? Name, bool Hidden, IEnumerable<SheetRow> Rows, char Delimiter = ',')
{
    /// <summary>Goes by the content, since files are often saved under the wrong extension.</summary>
    public static IEnumerable<Sheet> AllIn(SourceFile file, long mostUnzipped)
    {
        Span<byte> start = stackalloc byte[4];
        using (var stream = file.Open())
            stream.ReadAtLeast(start, 4, throwOnEndOfStream: false);
        return start switch
        {
            [(byte)'P', (byte)'K', 3, 4] => ExcelSheets.Read(file, mostUnzipped),
            [0xD0, 0xCF, 0x11, 0xE0] => throw PensionsException.Refused(
                $"{file.Path} is an old .xls workbook, or has a password. Save it as .xlsx with no password."
            ),
            [(byte)'%', (byte)'P', (byte)'D', (byte)'F'] => throw PensionsException.Refused(
                $"{file.Path} is a PDF. Put its figures in a CSV file or a workbook."
            ),
            _ => [CsvSheet.Read(file)],
        };
    }
}
