using Pensions.Rules.Application.Releasing.Checks;
using Xunit.Abstractions;

namespace Pensions.Rules.Tests.Bundled;

public class KeyingErrorTests(ITestOutputHelper output)
{
    [Fact]
    public void At_most_five_true_factors_are_flagged() =>
        Assert.InRange(BundleTests.GadTables.Sum(pair => KeyingErrorCheck.Run(pair.Table).Count()), 0, 5);

    [Fact]
    public void At_least_95_percent_of_swapped_digits_are_found()
    {
        var (swaps, found, suggested) = (0, 0, 0);
        foreach (var (table, r, c) in BundleTests.GadTables.SelectMany(pair => Interior(pair.Table)))
        {
            var text = FactorTable.TextOf(table.Rows[r].Cells[c])!;
            var digits = Enumerable.Range(0, text.Length).Where(i => text[i] != '.').ToList();
            foreach (var (a, b) in digits.Zip(digits.Skip(1)).Where(pair => text[pair.First] != text[pair.Second]))
            {
                // The check looks only a dozen cells each way, so the rows nearby give the same result sooner.
                var (typed, reach) = (
                    string.Concat(
                        text.Select(
                            (digit, i) =>
                                i == a ? text[b]
                                : i == b ? text[a]
                                : digit
                        )
                    ),
                    table.Key == KeyKind.YearsAndMonths ? 1 : 12
                );
                var rows = table
                    .Rows.Index()
                    .Where(row => Math.Abs(row.Index - r) <= reach)
                    .Select(row =>
                        row.Item with
                        {
                            Cells =
                            [
                                .. row.Item.Cells.Select(
                                    (cell, i) =>
                                        (row.Index, i) == (r, c)
                                            ? new Value(decimal.Parse(typed, CultureInfo.InvariantCulture))
                                            : cell
                                ),
                            ],
                        }
                    );
                var finding = KeyingErrorCheck
                    .Run(new FactorTable(table.Name, table.Key, table.KeyName, table.Columns, rows, table.Labels))
                    .FirstOrDefault(f => f.Row == table.Rows[r].Key && f.Column == table.Columns[c]);
                (swaps, found, suggested) = (
                    swaps + 1,
                    found + (finding is null ? 0 : 1),
                    suggested + (finding?.Message.EndsWith($" {text}.", StringComparison.Ordinal) == true ? 1 : 0)
                );
            }
        }

        output.WriteLine($"{found} of {swaps} swaps found, and the true value suggested for {suggested}.");
        Assert.True(
            swaps > 8000 && found >= swaps * 0.95 && suggested >= swaps * 0.9,
            $"{found} found and {suggested} suggested, of {swaps}"
        );
    }

    /// <summary>Swapping its last two digits would give 5.979, which is near, but one wrong digit explains it better.</summary>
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

    private static IEnumerable<(FactorTable Table, int Row, int Column)> Interior(FactorTable table) =>
        (
            from r in Enumerable.Range(0, table.Rows.Length)
            from c in Enumerable.Range(0, table.Columns.Length)
            where table.Rows[r].Cells[c].IsPresent
            select (table, r, c)
        )
            .GroupBy(cell => table.Key == KeyKind.YearsAndMonths ? 0 : cell.c)
            .SelectMany(line => line.Skip(1).SkipLast(1));
}
