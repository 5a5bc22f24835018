using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Files.Tables;

/// <summary>Finds the tables in one file, which it reads into memory within limits.</summary>
internal sealed class TableFinder(SourceFile file)
{
    /// <summary>Enough for four side-by-side tables of the largest size.</summary>
    private const int MostCellsInSheet = 5 * Limits.TableCells;
    private const int MostCellsInFile = 4 * MostCellsInSheet;

    private static readonly string[] NamesOfNotes = ["readme", "notes", "cover", "contents", "about", "instructions"];

    private int cellsInFile;

    /// <summary>
    /// If any sheet has GAD's header block, those without one are covers and notes, and are left out.
    /// </summary>
    public List<FoundTable> FindAll()
    {
        file.RequireAtMost(Limits.FactorFileBytes);
        var tables = Sheet.VisibleIn(file, Limits.UnzippedBytes).SelectMany(TablesIn).ToList();
        var fromGad = tables.FindAll(table => table.IsFromGad);
        if (fromGad.Count > 0)
        {
            return fromGad;
        }

        return tables.TrueForAll(IsSheetOfNotes) ? tables : tables.FindAll(table => !IsSheetOfNotes(table));
    }

    /// <summary>Its name must say so too, or a table whose figures had been left out would be passed over.</summary>
    private static bool IsSheetOfNotes(FoundTable table)
    {
        var isNamedSo = table.Sheet is { } name && NamesOfNotes.Contains(Spelling.Fold(name));
        return isNamedSo && !table.Rows.Any(row => row.Cells.Any(CellKinds.IsNumber));
    }

    private IEnumerable<FoundTable> TablesIn(Sheet sheet)
    {
        var rows = ReadRows(sheet);
        var blocks = GadBlock.AllIn(rows);
        if (blocks.Count > 0)
        {
            return blocks.Select(block => block.ToTable(file, sheet.Name));
        }

        // An empty sheet is passed over. An empty CSV file was meant as a table, and is reported when it is read.
        var isEmptySheet = rows.Count == 0 && sheet.Name is not null;
        return isEmptySheet ? [] : [new FoundTable(file, sheet.Name, sheet.Name ?? file.Stem, rows)];
    }

    private List<SheetRow> ReadRows(Sheet sheet)
    {
        var rows = new List<SheetRow>();
        var cellsInSheet = 0;
        foreach (var row in sheet.Rows)
        {
            cellsInSheet += row.Cells.Length;
            cellsInFile += row.Cells.Length;
            if (cellsInSheet > MostCellsInSheet || cellsInFile > MostCellsInFile)
            {
                throw PensionsException.Refused(
                    $"{file.Path} has too many cells. The limit is {Show.Count(Limits.TableCells)} in a table, "
                        + $"and {Show.Count(MostCellsInFile)} in a file."
                );
            }

            rows.Add(row.WithTextMergedFromAbove());
        }

        return rows;
    }
}
