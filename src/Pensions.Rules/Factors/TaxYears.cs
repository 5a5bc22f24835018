using System.Text.RegularExpressions;
using Pensions.Rules.Text;

namespace Pensions.Rules.Factors;

/// <summary>Keys that are tax years. A tax year is known by the year in which it starts.</summary>
internal static partial class TaxYears
{
    private const int LongestText = 60;

    /// <summary>
    /// Reads <c>2019/20</c>, <c>2019-20</c> or <c>2019/2020</c>; and <c>2016/17 to 2019/20</c>,
    /// <c>2015/16 and earlier</c> or <c>2023/24 onwards</c>.
    /// </summary>
    public static Band? Parse(string text)
    {
        var match = text.Length > LongestText ? Match.Empty : Forms().Match(text);
        if (!match.Success)
        {
            return null;
        }

        var starts = NumbersIn(match, "start");
        var ends = match.Groups["end"].Captures.Select(capture => capture.Value);
        if (!starts.Zip(ends, Follows).All(follows => follows) || starts[0] > starts[^1])
        {
            return null;
        }

        var from = match.Groups["earlier"].Success ? int.MinValue : starts[0];
        var to = match.Groups["later"].Success ? int.MaxValue : starts[^1];
        return new Band(from, to);
    }

    /// <summary>As a key is stored, such as <c>2019/20</c>.</summary>
    public static string Words(Band years) =>
        years switch
        {
            _ when years.From == years.To => Words(years.From),
            { From: int.MinValue } => $"{Words(years.To)} and earlier",
            { To: int.MaxValue } => $"{Words(years.From)} onwards",
            _ => $"{Words(years.From)} to {Words(years.To)}",
        };

    public static string Words(int start) =>
        string.Create(CultureInfo.InvariantCulture, $"{start}/{(start + 1L) % 100:00}");

    /// <summary>Whether these digits are those of the next year, or its last two.</summary>
    private static bool Follows(int start, string end) => (start + 1).Digits().EndsWith(end, StringComparison.Ordinal);

    private static List<int> NumbersIn(Match match, string name) =>
        [.. match.Groups[name].Captures.Select(capture => int.Parse(capture.ValueSpan, CultureInfo.InvariantCulture))];

    [GeneratedRegex(
        """
            ^(?<start>(19|2[01])[0-9]{2}) \s* ([-–—/]|to) \s* (?<end>[0-9]{4}|[0-9]{2})
             ( \s* ([-–—]|to) \s* (?<start>(19|2[01])[0-9]{2}) \s* [-–—/] \s* (?<end>[0-9]{4}|[0-9]{2})
             | \s* (?<earlier>(and|or) \s+ (earlier|before))
             | \s* (?<later>onwards? | \+ | (and|or) \s+ (later|after)) )? \z
            """,
        RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.IgnorePatternWhitespace
            | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Forms();
}
