using Pensions.Rules.Application.Releases.Checks;
using Xunit.Abstractions;

namespace Pensions.Rules.Tests.Bundled;

public class KeyingErrorTests(ITestOutputHelper output)
{
    [Fact]
    public void No_true_factor_is_flagged() => Assert.Empty(BundleTests.GadTables.SelectMany(KeyingErrorCheck.Run));

    [Fact]
    public void At_least_95_percent_of_swapped_digits_are_found()
    {
        var swaps = 0;
        var found = 0;
        var suggested = 0;
        foreach (var cell in BundleTests.GadTables.SelectMany(Interior))
        {
            foreach (var typed in WithNeighboursSwapped(cell.Text))
            {
                swaps++;
                if (FindingFor(cell, typed) is { } finding)
                {
                    found++;
                    suggested += finding.Message.EndsWith($" {cell.Text}.", StringComparison.Ordinal) ? 1 : 0;
                }
            }
        }

        output.WriteLine($"{found} of {swaps} swaps found, and the true value suggested for {suggested}.");
        Assert.InRange(swaps, 8001, int.MaxValue);
        Assert.InRange(found, swaps * 0.95, swaps);
        Assert.InRange(suggested, swaps * 0.9, swaps);
    }

    /// <summary>
    /// Swapping its last two digits would give 5.979, which is near, but one wrong digit explains it better.
    /// </summary>
    [Fact]
    public void One_wrong_digit_is_put_right()
    {
        var rows = Enumerable
            .Range(0, 12)
            .Select(i => new TableRow(i.Digits(), [new Value(i == 6 ? 5.997m : 5.977m - (0.04m * (i - 6)))]));
        KeyingErrorCheck
            .Run(new FactorTable("T", KeyKind.Whole, "Age", ["Factor"], rows, new TableLabels()))
            .Single()
            .Message.Has("likely value is 5.977");
    }

    /// <summary>Every cell but those at the ends of its line.</summary>
    private static IEnumerable<Cell> Interior(FactorTable table)
    {
        var cells =
            from row in Enumerable.Range(0, table.Rows.Length)
            from column in Enumerable.Range(0, table.Columns.Length)
            where table.Rows[row].Cells[column].IsPresent
            select new Cell(table, row, column);
        var lines = cells.GroupBy(cell => table.Key == KeyKind.YearsAndMonths ? 0 : cell.Column);
        return lines.SelectMany(line => line.Skip(1).SkipLast(1));
    }

    private static IEnumerable<decimal> WithNeighboursSwapped(string text)
    {
        var digits = Enumerable.Range(0, text.Length).Where(index => text[index] != '.').ToList();
        foreach (var (left, right) in digits.Zip(digits.Skip(1)))
        {
            if (text[left] != text[right])
            {
                var typed = text.ToCharArray();
                typed[left] = text[right];
                typed[right] = text[left];
                yield return decimal.Parse(typed, CultureInfo.InvariantCulture);
            }
        }
    }

    private static Finding? FindingFor(Cell cell, decimal typed)
    {
        var table = cell.Table;
        var row = table.Rows[cell.Row];
        Value[] cells = [.. row.Cells];
        cells[cell.Column] = new Value(typed);
        TableRow[] rows = [.. table.Rows];
        rows[cell.Row] = row with { Cells = cells };

        // The check looks only a dozen cells each way, so the rows nearby give the same result sooner.
        var reach = table.Key == KeyKind.YearsAndMonths ? 1 : 12;
        var nearby = rows.Where((_, index) => Math.Abs(index - cell.Row) <= reach);
        var mistyped = new FactorTable(table.Name, table.Key, table.KeyName, table.Columns, nearby, table.Labels);
        return KeyingErrorCheck
            .Run(mistyped)
            .FirstOrDefault(finding => finding.Row == row.Key && finding.Column == table.Columns[cell.Column]);
    }

    private sealed record Cell(FactorTable Table, int Row, int Column)
    {
        public string Text => FactorTable.TextOf(Table.Rows[Row].Cells[Column])!;
    }
}
