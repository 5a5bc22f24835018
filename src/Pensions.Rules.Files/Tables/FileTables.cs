namespace Pensions.Rules.Files.Tables;

/// <summary>The tables in a CSV file or a workbook, and the sheets that were not taken for tables.</summary>
/// <param name="Tables">In GAD's workbook, those are on the visible sheets with a header block.</param>
internal sealed record FileTables(SourceFile File, List<FoundTable> Tables, List<Unused> OtherSheets)
{
    public static FileTables In(SourceFile file) => new TableFinder(file).FindAll();
}
