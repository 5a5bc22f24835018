using Pensions.Rules.Factors;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Files.Tables;

/// <summary>A table as it stands in a manager's file, before it is matched to a set.</summary>
/// <param name="Sheet">Null in a CSV file.</param>
/// <param name="Name">Its name in the guidance, or else that of its sheet or file.</param>
internal sealed record FoundTable(SourceFile File, string? Sheet, string Name, IReadOnlyList<SheetRow> Rows)
{
    /// <summary>It has GAD's header block, and so the fields below.</summary>
    public bool IsFromGad { get; init; }

    public string? Scheme { get; init; }

    public string? Series { get; init; }

    public string? Reference { get; init; }

    public string? Title { get; init; }

    public string? Status { get; init; }

    /// <summary>The date on which GAD issued it, as the sheet has it.</summary>
    public string? Issued { get; init; }

    /// <summary>GAD keeps the sheet of a withdrawn table, without its figures.</summary>
    public bool IsWithdrawn => Status?.StartsWith("Withdrawn", StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>The lines above its heading. GAD's header block takes their place.</summary>
    public List<string> TitleLines => IsFromGad ? [] : TitleRows.In(Rows);

    /// <summary>The file and the sheet, for messages.</summary>
    public string Place => Sheet is null ? File.Path : $"{File.Path}, sheet {Show.Quoted(Sheet)}";

    /// <summary>
    /// Every table in a CSV file or a workbook. In GAD's workbook, those are the visible sheets with a header block.
    /// </summary>
    public static List<FoundTable> AllIn(SourceFile file) => FileTables.In(file).Tables;

    /// <summary>Null if it has errors, all of which are in the findings.</summary>
    /// <param name="known">The table that it would replace, whose form it is given.</param>
    /// <param name="useStored">Take the number that Excel holds, where it shows fewer digits.</param>
    public FactorTable? Read(
        string name,
        FactorTable? known,
        TableLabels labels,
        List<Finding> findings,
        bool useStored = false
    )
    {
        var tableFindings = new TableFindings(Place, name, findings);
        if (IsWithdrawn)
        {
            tableFindings.Error("withdrawn-sheet", "GAD marks this table as withdrawn, and gives no figures.");
            return null;
        }

        var reader = new TableReader(tableFindings, useStored) { Known = known };
        var table = reader.Read(Rows, declared: null, known?.KeyName, labels);
        return table is null ? null : TableFit.To(table, known);
    }
}
