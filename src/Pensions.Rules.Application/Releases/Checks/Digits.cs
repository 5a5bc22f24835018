namespace Pensions.Rules.Application.Releases.Checks;

/// <summary>A published figure as its digits, and the slips that fingers make with them.</summary>
internal static class Digits
{
    /// <summary>How far, in units of the rounding, a slip may leave a value from the one expected.</summary>
    private const int Tolerance = 3;

    /// <summary>One in the last of this many decimal places, such as 0.001.</summary>
    public static decimal OneInPlace(byte places) => new(1, 0, 0, isNegative: false, places);

    /// <summary>
    /// The value that was probably meant. It prefers one that a slip would turn into the one typed: two digits swapped,
    /// the point moved, or, less telling, one digit wrong.
    /// </summary>
    public static string LikelyValue(decimal typed, decimal expected, decimal unit)
    {
        decimal[] pointMoved = [typed * 10, typed / 10, typed * 100, typed / 100];
        var telling = WithNeighboursSwapped(typed).Concat(pointMoved).Select(value => new Guess(value, Doubt: 0));
        var lessTelling = WithOneDigitChanged(typed).Select(value => new Guess(value, Doubt: unit));
        var near = telling
            .Concat(lessTelling)
            .Where(guess => Distance(guess) <= Tolerance * unit && !IsOffRounding(guess.Value, unit));
        var likely = near.MinBy(guess => Distance(guess) + guess.Doubt)?.Value ?? Rounded(expected, unit);
        return likely.ToString($"F{unit.Scale}", CultureInfo.InvariantCulture);

        decimal Distance(Guess guess) => Math.Abs(guess.Value - expected);
    }

    /// <summary>Like 1,203 in a table that is rounded to 10.</summary>
    public static bool IsOffRounding(decimal value, decimal unit) => IsCoarse(unit) && value % unit != 0;

    private static bool IsCoarse(decimal unit) => unit != OneInPlace(unit.Scale);

    private static decimal Rounded(decimal value, decimal unit) =>
        IsCoarse(unit)
            ? value - (value % unit) + (Math.Round(value % unit / unit, MidpointRounding.AwayFromZero) * unit)
            : value;

    private static List<int> DigitPositions(string text) =>
        [.. Enumerable.Range(0, text.Length).Where(index => char.IsAsciiDigit(text[index]))];

    private static IEnumerable<decimal> WithNeighboursSwapped(decimal typed)
    {
        var text = Show.Exact(typed);
        var positions = DigitPositions(text);
        foreach (var (left, right) in positions.Zip(positions.Skip(1)))
        {
            var retyped = text.ToCharArray();
            retyped[left] = text[right];
            retyped[right] = text[left];
            yield return decimal.Parse(retyped, CultureInfo.InvariantCulture);
        }
    }

    private static IEnumerable<decimal> WithOneDigitChanged(decimal typed)
    {
        var text = Show.Exact(typed);
        foreach (var position in DigitPositions(text))
        {
            var retyped = text.ToCharArray();
            for (var digit = '0'; digit <= '9'; digit++)
            {
                retyped[position] = digit;
                yield return decimal.Parse(retyped, CultureInfo.InvariantCulture);
            }
        }
    }

    private sealed record Guess(decimal Value, decimal Doubt);
}
