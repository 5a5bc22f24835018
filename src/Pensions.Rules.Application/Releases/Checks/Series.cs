namespace Pensions.Rules.Application.Releases.Checks;

/// <summary>A value that is out of step.</summary>
/// <param name="Index">Its place in its series.</param>
/// <param name="Error">By how much it is too large.</param>
/// <param name="Gain">How much smoother the series would be without that error.</param>
internal sealed record Suspect(int Index, decimal Error, decimal Gain);

/// <summary>
/// Factors at even steps, which should change smoothly. An error of e in one value adds e, −2e and e to three second
/// differences (bends) in a row, whereas the kinks that real tables have at whole years change only one. So each of the
/// three gives an estimate of e, and a value is suspect when two agree and stand clear of the roughness nearby.
/// </summary>
internal sealed class Series
{
    /// <summary>In units of the rounding. Swapping the last two digits is out by at least 9.</summary>
    private const decimal SmallestError = 5;

    private const decimal TimesRoughness = 4;

    /// <summary>Two estimates agree when they differ by at most this share of the error.</summary>
    private const decimal Agreement = 0.3m;

    /// <summary>One error disturbs the scores of the values within this distance.</summary>
    private const int Disturbed = 2;

    private const int FarthestNeighbour = 9;
    private const int MostNeighbours = 6;
    private const int FewestNeighbours = 3;

    private readonly List<decimal> values;

    /// <summary>The second difference at each value. The two ends have none.</summary>
    private readonly decimal?[] bends;

    public Series(List<decimal> values)
    {
        this.values = values;
        bends = new decimal?[values.Count];
        for (var i = 1; i < values.Count - 1; i++)
        {
            bends[i] = values[i - 1] - (2 * values[i]) + values[i + 1];
        }

        Unit = Rounding.UnitOf(values, bends.OfType<decimal>());
    }

    /// <summary>What the values are rounded to. That is usually one in their last decimal place.</summary>
    public decimal Unit { get; }

    /// <summary>Of suspects that lie close together, only the best explanation is kept.</summary>
    public IEnumerable<Suspect> Suspects()
    {
        var scores = Enumerable.Range(0, values.Count).Select(Score).ToList();
        return scores.OfType<Suspect>().Where(IsBestNearby);

        bool IsBestNearby(Suspect suspect)
        {
            var nearby = Enumerable
                .Range(suspect.Index - Disturbed, (2 * Disturbed) + 1)
                .Select(scores.ElementAtOrDefault);
            return nearby.OfType<Suspect>().All(other => other.Gain <= suspect.Gain);
        }
    }

    private static decimal Median(IEnumerable<decimal> numbers)
    {
        var sorted = numbers.Order().ToList();
        return (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;
    }

    private Suspect? Score(int index)
    {
        var neighbours = BendsAround(index);
        if (neighbours.Count < FewestNeighbours)
        {
            return null;
        }

        var usualBend = Median(neighbours);
        var roughness = Median(neighbours.Select(bend => Math.Abs(bend - usualBend)));
        var threshold = Math.Max(SmallestError * Unit, TimesRoughness * roughness);
        var signs = SignsAt(index, usualBend);
        if (Digits.IsOffRounding(values[index], Unit))
        {
            return new Suspect(index, Median(signs.Select(sign => sign.Estimate)), Gain: decimal.MaxValue);
        }

        if (signs is [var only])
        {
            return ScoreAtEnd(index, only.Estimate, threshold);
        }

        var estimates = signs.Select(sign => sign.Estimate).Order().ToList();
        var error = Median(estimates);
        var closestPair = estimates.Zip(estimates.Skip(1), (lower, higher) => higher - lower).Min();
        if (Math.Abs(error) < threshold || closestPair > Agreement * Math.Abs(error))
        {
            return null;
        }

        return new Suspect(index, error, signs.Sum(sign => sign.GainWithout(error)));
    }

    /// <summary>
    /// At either end there is one estimate only, so it must also be large beside the series' own step.
    /// </summary>
    private Suspect? ScoreAtEnd(int index, decimal error, decimal threshold)
    {
        var step = Math.Abs(index == 0 ? values[2] - values[1] : values[^2] - values[^3]);
        var isLarge = Math.Abs(error) > Math.Max(2 * threshold, step / 2);
        return isLarge ? new Suspect(index, error, Gain: Math.Abs(error) / 4) : null;
    }

    /// <summary>The nearest bends that an error in this value would not touch.</summary>
    private List<decimal> BendsAround(int index)
    {
        var found = new List<decimal?>();
        for (var distance = 2; distance <= FarthestNeighbour; distance++)
        {
            found.Add(bends.ElementAtOrDefault(index - distance));
            found.Add(bends.ElementAtOrDefault(index + distance));
        }

        return [.. found.OfType<decimal>().Take(MostNeighbours)];
    }

    private List<Sign> SignsAt(int index, decimal usualBend)
    {
        var signs = new List<Sign>();
        for (var at = index - 1; at <= index + 1; at++)
        {
            if (bends.ElementAtOrDefault(at) is { } bend)
            {
                signs.Add(new Sign(bend - usualBend, Weight: at == index ? -2 : 1));
            }
        }

        return signs;
    }

    /// <param name="Excess">How far one bend is from the usual.</param>
    /// <param name="Weight">How many times an error in the value would count in that bend.</param>
    private sealed record Sign(decimal Excess, int Weight)
    {
        public decimal Estimate => Excess / Weight;

        public decimal GainWithout(decimal error) => Math.Abs(Excess) - Math.Abs(Excess - (error * Weight));
    }
}
