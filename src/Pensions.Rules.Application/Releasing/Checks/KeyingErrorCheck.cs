using Pensions.Rules.Factors;

namespace Pensions.Rules.Application.Releasing.Checks;

/// <summary>
/// Finds a value that is out of step with its neighbours. An error of e in one cell adds e, −2e and e to three second
/// differences in a row, whereas the bends that real tables have at whole years change only one. So each of the three
/// gives an estimate of e, and a cell is flagged when two agree and stand clear of the roughness nearby.
/// </summary>
internal static class KeyingErrorCheck
{
    /// <summary>In units of the last decimal place. Swapping the last two digits is out by at least 9.</summary>
    private const decimal Smallest = 5;
    private const decimal TimesRoughness = 4,
        Agreement = 0.3m;
    private const int Neighbours = 6,
        FewestNeighbours = 3,
        Reach = 9;

    public static IEnumerable<Finding> Run(FactorTable table) =>
        from run in Runs(table)
        let values = run.ConvertAll(cell => cell.Value)
        from suspect in Suspects(values)
        let cell = run[suspect.Index]
        select Finding.Warning(
            "out-of-step",
            $"{Show.Exact(cell.Value)} is out of step with its neighbours. The likely value is {Likely(cell.Value, suspect.Error, UnitOf(values))}."
        ) with
        {
            Table = table.Name,
            Row = cell.Row,
            Column = cell.Column,
        };

    private static IEnumerable<(int Index, decimal Error)> Suspects(List<decimal> x)
    {
        var unit = UnitOf(x);
        var bends = Enumerable
            .Range(0, x.Count)
            .Select(i => i == 0 || i == x.Count - 1 ? (decimal?)null : x[i - 1] - (2 * x[i]) + x[i + 1])
            .ToArray();
        var scores = Enumerable.Range(0, x.Count).Select(i => Score(x, bends, i, unit)).ToArray();

        // One error disturbs the cells around it, so only the best explanation among them is kept.
        return from i in Enumerable.Range(0, x.Count)
            where
                scores[i] is { } score
                && Enumerable.Range(i - 2, 5).All(j => !(scores.ElementAtOrDefault(j)?.Gain > score.Gain))
            select (i, scores[i]!.Value.Error);
    }

    /// <summary>The error in one cell, and how much smoother the table would be without it.</summary>
    private static (decimal Error, decimal Gain)? Score(List<decimal> x, decimal?[] bends, int i, decimal unit)
    {
        var near = Enumerable
            .Range(2, Reach - 1)
            .SelectMany(step => new[] { i - step, i + step })
            .Select(j => bends.ElementAtOrDefault(j))
            .OfType<decimal>()
            .Take(Neighbours)
            .ToList();
        if (near.Count < FewestNeighbours)
            return null;
        var usual = Median(near);
        var threshold = Math.Max(Smallest * unit, TimesRoughness * Median(near.Select(bend => Math.Abs(bend - usual))));
        var signs = Enumerable
            .Range(i - 1, 3)
            .Where(j => bends.ElementAtOrDefault(j) is not null)
            .Select(j => (Excess: bends[j]!.Value - usual, Weight: j == i ? -2 : 1))
            .ToList();
        var estimates = signs.Select(sign => sign.Excess / sign.Weight).Order().ToList();
        var error = Median(estimates);

        // At either end there is one estimate only, so it must also be large beside the table's own step.
        if (estimates.Count == 1)
            return Math.Abs(error) > Math.Max(2 * threshold, Math.Abs(i == 0 ? x[2] - x[1] : x[^2] - x[^3]) / 2)
                ? (error, Math.Abs(error) / 4)
                : null;
        return
            Math.Abs(error) >= threshold
            && estimates.Zip(estimates.Skip(1), (a, b) => b - a).Min() <= Agreement * Math.Abs(error)
            ? (error, signs.Sum(sign => Math.Abs(sign.Excess) - Math.Abs(sign.Excess - (error * sign.Weight))))
            : null;
    }

    /// <summary>Prefers a value that a slip of the fingers would turn into the one typed: two digits swapped, the point moved, or one digit wrong.</summary>
    private static string Likely(decimal typed, decimal error, decimal unit)
    {
        var (text, expected) = (Show.Exact(typed), typed - error);
        var digits = Enumerable.Range(0, text.Length).Where(i => char.IsAsciiDigit(text[i])).ToList();
        decimal Retyped(params (int At, char Digit)[] changes) =>
            decimal.Parse(
                string.Concat(
                    text.Select(
                        (c, i) =>
                            changes.Where(change => change.At == i).Select(change => change.Digit).FirstOrDefault(c)
                    )
                ),
                CultureInfo.InvariantCulture
            );
        var slips = digits
            .Zip(digits.Skip(1), (a, b) => Retyped((a, text[b]), (b, text[a])))
            .Concat([typed * 10, typed / 10, typed * 100, typed / 100])
            .Select(value => (Value: value, Doubt: 0m))
            .Concat(digits.SelectMany(at => "0123456789".Select(digit => (Value: Retyped((at, digit)), Doubt: unit))));
        var near = slips
            .Where(slip => Math.Abs(slip.Value - expected) <= 3 * unit)
            .OrderBy(slip => Math.Abs(slip.Value - expected) + slip.Doubt)
            .Select(slip => slip.Value);
        return near.FirstOrDefault(expected).ToString("F" + ((int)unit.Scale).Digits(), CultureInfo.InvariantCulture);
    }

    private static decimal UnitOf(List<decimal> values) =>
        new(1, 0, 0, false, values.CountBy(value => value.Scale).MaxBy(count => count.Value).Key);

    private static decimal Median(IEnumerable<decimal> values)
    {
        var sorted = values.Order().ToList();
        return (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;
    }

    /// <summary>Each unbroken run of figures: down a column, or month by month through the years.</summary>
    private static IEnumerable<List<(string Row, string Column, decimal Value)>> Runs(FactorTable table)
    {
        var (rows, columns) = (Enumerable.Range(0, table.Rows.Length), Enumerable.Range(0, table.Columns.Length));
        var lines =
            table.Key == KeyKind.YearsAndMonths
                ? [rows.SelectMany(r => columns.Select(c => (r, c)))]
                : columns.Select(c => rows.Select(r => (r, c)));
        foreach (var line in lines)
        {
            var (run, previous) = (new List<(string, string, decimal)>(), 0);
            foreach (var (r, c) in line)
            {
                var cell = table.Rows[r].Cells[c];
                var usable = cell.IsNumber && Math.Abs(cell.Number) < 1e18m;
                if (
                    run.Count > 0
                    && (!usable || (r != previous && table.Covers(r).From - 1L != table.Covers(previous).From))
                )
                {
                    yield return run;
                    run = [];
                }

                if (usable)
                    run.Add((table.Rows[r].Key, table.Columns[c], cell.Number));
                previous = r;
            }

            if (run.Count > 0)
                yield return run;
        }
    }
}
