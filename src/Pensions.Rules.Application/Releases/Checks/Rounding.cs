namespace Pensions.Rules.Application.Releases.Checks;

/// <summary>Finds how a series was rounded, which may be more coarsely than its last digit: to £10, say.</summary>
internal static class Rounding
{
    /// <summary>With fewer different values, they could be round by chance.</summary>
    private const int FewestValues = 10;

    /// <summary>As many as one keying error puts in a straight line.</summary>
    private const int MostBendsInStraightLine = 3;

    /// <summary>In units of the last decimal place, the coarsest first.</summary>
    private static readonly int[] Steps = [1000, 500, 100, 50, 10, 5];

    /// <summary>The coarsest step that nine values in ten are rounded to, or else one in the last decimal place.</summary>
    /// <param name="values">The series.</param>
    /// <param name="bends">Its second differences.</param>
    public static decimal UnitOf(List<decimal> values, IEnumerable<decimal> bends)
    {
        var lastPlace = Digits.OneInPlace(values.CountBy(value => value.Scale).MaxBy(count => count.Value).Key);
        var distinct = values.Distinct().ToList();

        // A straight line in round steps is exact, and has no rounding to allow for.
        var isStraight = bends.Count(bend => bend != 0) <= MostBendsInStraightLine;
        if (distinct.Count < FewestValues || isStraight)
        {
            return lastPlace;
        }

        return Steps.Select(step => step * lastPlace).FirstOrDefault(FitsMost, lastPlace);

        bool FitsMost(decimal unit) => distinct.Count(value => value % unit == 0) * 10 >= distinct.Count * 9;
    }
}
