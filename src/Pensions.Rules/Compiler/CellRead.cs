using Pensions.Rules.Factors;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler;

/// <summary>A cell that a workflow may read, with its place.</summary>
internal sealed record CellRead(string Row, string Column, Value Value)
{
    /// <summary>The cells of these columns, row by row.</summary>
    public static List<CellRead> In(FactorTable table, IReadOnlyList<int> columns)
    {
        var cells = new List<CellRead>();
        foreach (var row in table.Rows)
        {
            cells.AddRange(columns.Select(column => new CellRead(row.Key, table.Columns[column], row.Cells[column])));
        }

        return cells;
    }

    public Finding Error(string code, string message) =>
        Finding.Error(code, message) with
        {
            Row = Row,
            Column = Column,
        };
}
