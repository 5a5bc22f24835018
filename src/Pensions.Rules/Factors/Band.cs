using System.Text.RegularExpressions;

namespace Pensions.Rules.Factors;

/// <summary>
/// The whole numbers that one row covers, both ends included. An open end is the least or greatest int.
/// </summary>
internal readonly partial record struct Band(int From, int To)
{
    /// <summary>
    /// Reads <c>21</c>, <c>30-39</c>, <c>65 to 66</c>, <c>20 and under</c>, <c>under 20</c> or <c>60 and over</c>.
    /// </summary>
    public static Band? Parse(string text)
    {
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var plain))
        {
            return new Band(plain, plain);
        }

        var match = Forms().Match(text);
        if (!match.Success)
        {
            return null;
        }

        if (NumberIn(match, "only") is { } only)
        {
            return new Band(only, only);
        }

        var from = NumberIn(match, "from") ?? (NumberIn(match, "over") + 1);
        var to = NumberIn(match, "to") ?? (NumberIn(match, "under") - 1);
        return from > to ? null : new Band(from ?? int.MinValue, to ?? int.MaxValue);
    }

    public override string ToString() =>
        this switch
        {
            _ when From == To => $"{From}",
            { From: int.MinValue } => $"{To} and under",
            { To: int.MaxValue } => $"{From} and over",
            _ => $"{From}-{To}",
        };

    private static int? NumberIn(Match match, string name)
    {
        var group = match.Groups[name];
        return group.Success ? int.Parse(group.ValueSpan, CultureInfo.InvariantCulture) : null;
    }

    [GeneratedRegex(
        """
            ^( (?<only>[0-9]{1,9})[.,]0+
             | (?<from>[0-9]{1,9}) \s* (-|–|to) \s* (?<to>[0-9]{1,9})
             | (?<to>[0-9]{1,9}) \s* (and|or|&) \s* (under|below|less)
             | (?<from>[0-9]{1,9}) \s* (\+ | (and|or|&) \s* (over|above|more))
             | (under|below) \s* (?<under>[0-9]{1,9})
             | (over|above) \s* (?<over>[0-9]{1,9}) )\z
            """,
        RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.IgnorePatternWhitespace
            | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Forms();
}
