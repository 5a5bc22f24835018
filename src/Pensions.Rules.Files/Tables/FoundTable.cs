using Pensions.Rules.Factors;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Files.Tables;

/// <summary>A table as it stands in a manager's file, before it is matched to a set.</summary>
/// <param name="Name">Its name in the guidance, or else that of its sheet or file.</param>
internal sealed record FoundTable(SourceFile File, string? Sheet, string Name, IReadOnlyList<SheetRow> Rows)
{
    private const string BlockStart = "Data Item";

    /// <summary>Enough for four side-by-side tables of the largest size.</summary>
    private const int MostCells = 5 * Limits.TableCells;

    /// <summary>It has GAD's header block, and so the fields below.</summary>
    public bool IsFromGad { get; private init; }

    public string? Scheme { get; private init; }

    public string? Series { get; private init; }

    public string? Reference { get; private init; }

    public string? Title { get; private init; }

    public string? Status { get; private init; }

    public string? Issued { get; private init; }

    public bool IsWithdrawn => Status?.StartsWith("Withdrawn", StringComparison.OrdinalIgnoreCase) == true;

    public string Place => Sheet is null ? File.Path : $"{File.Path}, sheet {Show.Quoted(Sheet)}";

    /// <summary>Every table in a CSV file or a workbook. In GAD's workbook, those are the visible sheets with a header block.</summary>
    public static List<FoundTable> AllIn(SourceFile file)
    {
        file.RequireAtMost(Limits.FactorFileBytes);
        var (tables, total) = (new List<FoundTable>(), 0);
        foreach (var sheet in Sheets.Sheet.AllIn(file, Limits.UnzippedBytes).Where(sheet => !sheet.Hidden))
        {
            var (rows, cells) = (new List<SheetRow>(), 0);
            foreach (var row in sheet.Rows)
            {
                if ((cells += row.Cells.Length) > MostCells || (total += row.Cells.Length) > 4 * MostCells)
                    throw PensionsException.Refused(
                        $"{file.Path} has too many cells. The limit is {Show.Count(Limits.TableCells)} in a table, and {Show.Count(4 * MostCells)} in a file."
                    );
                rows.Add(row);
            }

            var top = rows.FindIndex(row => row.Cells.Any(cell => cell.Text == BlockStart));
            if (top >= 0)
                tables.AddRange(Blocks(file, sheet.Name, rows[top..]));
            else if (rows.Count > 0 || sheet.Name is null)
                tables.Add(new FoundTable(file, sheet.Name, sheet.Name ?? file.Stem, rows));
        }

        return tables.Exists(table => table.IsFromGad) ? tables.FindAll(table => table.IsFromGad) : tables;
    }

    public FactorTable? Read(
        string name,
        FactorTable? known,
        TableLabels labels,
        List<Finding> findings,
        bool useStored = false
    )
    {
        if (IsWithdrawn)
            findings.Add(
                Finding.Error("withdrawn-sheet", "GAD marks this table as withdrawn, and gives no figures.") with
                {
                    File = Place,
                    Table = name,
                }
            );
        var table = IsWithdrawn
            ? null
            : new TableReader(Place, name, findings, useStored).Read(Rows, null, known?.KeyName, labels);
        return table is null ? null : TableFit.RestoreZeros(TableFit.To(table, known));
    }

    /// <summary>Tables stand side by side, each under its own block of labels and values.</summary>
    private static IEnumerable<FoundTable> Blocks(SourceFile file, string? sheet, List<SheetRow> rows)
    {
        var starts = rows[0]
            .Cells.Index()
            .Where(cell => cell.Item.Text == BlockStart)
            .Select(cell => cell.Index)
            .Append(int.MaxValue)
            .ToList();
        foreach (var (start, end) in starts.Zip(starts.Skip(1)))
        {
            var block = rows.Select(row => row with { Cells = [.. row.Cells.Take(start..end)] })
                .Where(row => row.Filled > 0)
                .ToList();
            var labels = block.TakeWhile((row, i) => row.Line == block[0].Line + i && row.Filled <= 2).ToList();
            string? Label(params string[] names) =>
                labels
                    .Where(row => names.Contains(Spelling.Fold(row[0].Text)))
                    .Select(row => Show.OneLine(row[1].Text))
                    .FirstOrDefault(text => text != "");

            var name = Label("tablereferenceguidance", "tablereferenceinguidance")
                ?? Label("tablereference")
                ?? sheet
                ?? file.Stem;
            yield return new FoundTable(file, sheet, name, block[labels.Count..])
            {
                IsFromGad = true,
                Scheme = Label("scheme", "client"),
                Series = Label("seriesnumber"),
                Reference = Label("tablereference"),
                Title = Label("description"),
                Status = Label("factorstatus", "status"),
                Issued = Label("datefactorsissuedtoclient", "dateissued"),
            };
        }
    }
}
