namespace Pensions.Rules.Server.Pages.Shared;

/// <summary>
/// One axis of a chart. It has round ends, and at most seven steps of 1, 2 or 5 times a power of ten.
/// </summary>
internal sealed class Axis
{
    /// <summary>Rounding the ends outwards may add one more.</summary>
    private const int MostSteps = 6;

    /// <summary>From 1 to 2, to 5, and to 10.</summary>
    private static readonly decimal[] Growth = [2, 2.5m, 2];

    private readonly decimal low;
    private readonly decimal high;
    private readonly decimal step;
    private readonly int start;
    private readonly int end;

    /// <param name="smallestStep">A power of ten.</param>
    /// <param name="start">Where its low end is drawn.</param>
    /// <param name="end">Where its high end is drawn.</param>
    public Axis(IEnumerable<decimal> values, decimal smallestStep, int start, int end)
    {
        var all = values.DefaultIfEmpty().ToList();
        step = StepFor(all.Max() - all.Min(), smallestStep);
        low = Math.Floor(all.Min() / step) * step;
        high = Math.Max(Math.Ceiling(all.Max() / step) * step, low + step);
        this.start = start;
        this.end = end;
    }

    public IEnumerable<Tick> Ticks
    {
        get
        {
            for (var value = low; value <= high; value += step)
            {
                yield return new Tick(Display.Number(value), At(value));
            }
        }
    }

    /// <summary>Where a value is drawn.</summary>
    public string At(decimal value)
    {
        var share = (value - low) / (high - low);
        return (start + (share * (end - start))).ToString("0.#", CultureInfo.InvariantCulture);
    }

    private static decimal StepFor(decimal range, decimal smallest)
    {
        var step = smallest;
        for (var turn = 0; range / step > MostSteps; turn++)
        {
            step *= Growth[turn % Growth.Length];
        }

        return step;
    }
}

internal sealed record Tick(string Label, string At);
