using System.Text.RegularExpressions;
using Pensions.Rules.Text;

namespace Pensions.Rules.Factors;

/// <summary>Keys that are bands of years and months. Each is held as a band of months.</summary>
internal static partial class MonthBands
{
    public const int MonthsInYear = 12;

    private const int LongestText = 100;

    // A slip in the spelling of a unit leaves no doubt, and GAD has published "monmths".
    private const string Period = """
        (?<years>[0-9]{1,3}) \s* (ye[a-z]{2,4}|yrs?|y) \s* (and|&|,)? \s* (?<months>1[01]|0?[0-9]) \s* (mon[a-z]{0,4}|mths?|m)
        """;

    /// <summary>
    /// Reads <c>50 years and 0 months to 50 years and 5 months</c>, <c>50y 0m - 50y 5m</c>,
    /// <c>75 years 0 months and over</c> or <c>under 50 years 0 months</c>. One age alone covers only that month.
    /// </summary>
    public static Band? Parse(string text)
    {
        var match = text.Length > LongestText ? Match.Empty : Forms().Match(text);
        if (!match.Success)
        {
            return null;
        }

        var years = match.Groups["years"].Captures;
        var ends = years.Zip(match.Groups["months"].Captures, InMonths).ToList();
        return match switch
        {
            _ when match.Groups["under"].Success => ends[0] == 0 ? null : new Band(int.MinValue, ends[0] - 1),
            _ when match.Groups["over"].Success => new Band(ends[0] + 1, int.MaxValue),
            _ when match.Groups["andUnder"].Success => new Band(int.MinValue, ends[0]),
            _ when match.Groups["andOver"].Success => new Band(ends[0], int.MaxValue),
            _ => ends[0] > ends[^1] ? null : new Band(ends[0], ends[^1]),
        };
    }

    /// <summary>As a key is stored.</summary>
    public static string Words(Band months) =>
        months switch
        {
            _ when months.From == months.To => Words(months.From),
            { From: int.MinValue } => $"{Words(months.To)} and under",
            { To: int.MaxValue } => $"{Words(months.From)} and over",
            _ => $"{Words(months.From)} to {Words(months.To)}",
        };

    private static string Words(int months) =>
        $"{Show.Count(months / MonthsInYear, "year")} and {Show.Count(months % MonthsInYear, "month")}";

    private static int InMonths(Capture years, Capture months) => (NumberIn(years) * MonthsInYear) + NumberIn(months);

    private static int NumberIn(Capture digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        $"""
            ^( ((?<under>under|below) | (?<over>over|above)) \s* {Period}
             | {Period} ( \s* ([-–—]|to) \s* {Period}
                        | \s* (?<andUnder>(and|or|&) \s* (under|below|less))
                        | \s* (?<andOver>\+ | (and|or|&) \s* (over|above|more)) )? )\z
            """,
        RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.IgnorePatternWhitespace
            | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Forms();
}
