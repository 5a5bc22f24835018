using Pensions.Rules.Factors;
using Pensions.Rules.Values;

namespace Pensions.Rules.Server.Pages.Factors;

/// <summary>A table to draw, perhaps against the one that it replaces.</summary>
/// <param name="Marked">The cell that a calculation read.</param>
internal sealed record Grid(
    FactorTable Table,
    FactorTable? Old = null,
    IReadOnlyList<Finding>? Findings = null,
    (string Row, string Column)? Marked = null
)
{
    private readonly Dictionary<(string Row, string Column), Value> before = Old?.Cells() ?? [];
    private decimal? largest;

    /// <summary>The largest change in the table, as a share of the old value.</summary>
    public decimal LargestMove =>
        largest ??= Table.Cells().Select(cell => Math.Abs(Move(cell.Key, cell.Value))).DefaultIfEmpty().Max();

    public static string IdOf(string table, string? row, string? column) =>
        $"cell-{table}-{Spelling.Fold(row ?? "")}-{Spelling.Fold(column ?? "")}";

    /// <summary>What the cell was, if that differs.</summary>
    public string? Was(string row, string column, Value now) =>
        Old is null || before.GetValueOrDefault((row, column)).Equals(now)
            ? null
            : FactorTable.TextOf(before.GetValueOrDefault((row, column))) ?? "blank";

    /// <summary>Three shades each way, relative to the largest change.</summary>
    public string? Heat(string row, string column, Value now) =>
        Move((row, column), now) is not 0 and var move
            ? $"{(move > 0 ? "up" : "down")}-{((int)Math.Ceiling(Math.Abs(move) / LargestMove * 3)).Digits()}"
            : null;

    /// <summary>The number of the finding that is about this cell.</summary>
    public int? FindingAt(string row, string column) =>
        Findings
            ?.Index()
            .Where(found =>
                found.Item.Table == Table.Name
                && found.Item.Row == row
                && (found.Item.Column ?? Table.Columns[0]) == column
            )
            .Select(found => (int?)found.Index + 1)
            .FirstOrDefault();

    private decimal Move((string Row, string Column) cell, Value now) =>
        Application.Releasing.Checks.LastIssueCheck.MoveOf(before.GetValueOrDefault(cell), now) is not 0 and var size
            ? size * now.CompareTo(before[cell])
            : 0;
}
