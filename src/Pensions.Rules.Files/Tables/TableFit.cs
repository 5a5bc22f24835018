using Pensions.Rules.Factors;
using Pensions.Rules.Values;

namespace Pensions.Rules.Files.Tables;

/// <summary>Puts a table in the form of the one it replaces, so that how a file was typed or saved makes no difference.</summary>
internal static class TableFit
{
    /// <summary>Takes the known table's column names and order. "1995 Section" is the column "1995", where only one heading could be.</summary>
    public static FactorTable To(FactorTable table, FactorTable? known)
    {
        if (known is null || known.Key == KeyKind.YearsAndMonths != (table.Key == KeyKind.YearsAndMonths))
            return table;
        var names = table.Columns.Select(heading => NameFor(heading, table.Columns, known.Columns)).ToArray();
        if (names.Distinct().Count() < names.Length)
            names = table.Columns;
        var order = Enumerable
            .Range(0, names.Length)
            .OrderBy(c => (uint)Array.IndexOf(known.Columns, names[c]))
            .ToArray();
        var key =
            known.Key == KeyKind.Band
            && table.Key == KeyKind.Whole
            && known.Rows.All(row => row.Key.All(char.IsAsciiDigit))
                ? KeyKind.Band
                : table.Key;
        return new FactorTable(
            table.Name,
            key,
            known.KeyName,
            [.. order.Select(c => names[c])],
            table.Rows.Select(row => row with { Cells = [.. order.Select(c => row.Cells[c])] }),
            table.Labels
        );
    }

    /// <summary>A spreadsheet saves 0.850 as 0.85. Each number gets back the places that most of its column has.</summary>
    public static FactorTable RestoreZeros(FactorTable table)
    {
        int Places(IEnumerable<Value> cells) =>
            cells
                .Where(cell => cell.IsNumber)
                .CountBy(cell => (int)cell.Number.Scale)
                .OrderByDescending(count => (count.Value, count.Key))
                .FirstOrDefault()
                .Key;
        var all = table.Key == KeyKind.YearsAndMonths ? Places(table.Rows.SelectMany(row => row.Cells)) : (int?)null;
        var zeros = table
            .Columns.Select(
                (_, c) => new decimal(0, 0, 0, false, (byte)(all ?? Places(table.Rows.Select(row => row.Cells[c]))))
            )
            .ToArray();
        var rows = table.Rows.Select(row =>
            row with
            {
                Cells = [.. row.Cells.Select((cell, c) => cell.IsNumber ? new Value(cell.Number + zeros[c]) : cell)],
            }
        );
        return new FactorTable(table.Name, table.Key, table.KeyName, table.Columns, rows, table.Labels);
    }

    private static string NameFor(string heading, string[] headings, string[] known)
    {
        static bool Holds(string heading, string name) =>
            Spelling.Fold(heading).Contains(Spelling.Fold(name), StringComparison.Ordinal);
        if (headings.Length == 1 && known.Length == 1)
            return known[0];
        if (Array.Find(known, name => Spelling.Fold(name) == Spelling.Fold(heading)) is { } same)
            return same;
        return
            Array.FindAll(known, name => Holds(heading, name)) is [var only]
            && headings.Count(other => Holds(other, only)) == 1
            ? only
            : heading;
    }
}
