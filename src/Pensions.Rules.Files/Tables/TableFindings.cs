namespace Pensions.Rules.Files.Tables;

/// <summary>Reports what is wrong with one table, each finding with its file and the table's name.</summary>
internal sealed class TableFindings(string file, string table, List<Finding> findings)
{
    public string Table => table;

    /// <summary>Whether this table has any, whatever else is in the list.</summary>
    public bool HasErrors { get; private set; }

    public void Error(string code, string message, string? row = null, string? column = null)
    {
        Add(Finding.Error(code, message), row, column);
        HasErrors = true;
    }

    public void Warning(string code, string message, string? row = null, string? column = null) =>
        Add(Finding.Warning(code, message), row, column);

    private void Add(Finding finding, string? row, string? column) =>
        findings.Add(finding with { File = file, Table = table, Row = row, Column = column });
}
