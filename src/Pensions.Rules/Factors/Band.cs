using System.Text.RegularExpressions;

namespace Pensions.Rules.Factors;

/// <summary>The whole numbers that one row covers, both ends included.</summary>
internal readonly partial record struct Band(int From, int To)
{
    /// <summary>Reads <c>21</c>, <c>30-39</c>, <c>65 to 66</c>, <c>20 and under</c>, <c>under 20</c> or <c>60 and over</c>.</summary>
    public static Band? Parse(string text)
    {
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var only))
            return new Band(only, only);
        if (Forms().Match(text) is not { Success: true } match)
            return null;
        int? Group(string name) =>
            match.Groups[name].Success ? int.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture) : null;
        var band = new Band(
            Group("only") ?? Group("from") ?? Group("over") + 1 ?? int.MinValue,
            Group("only") ?? Group("to") ?? Group("under") - 1 ?? int.MaxValue
        );
        return band.From <= band.To ? band : null;
    }

    public override string ToString() =>
        From == To ? $"{From}"
        : From == int.MinValue ? $"{To} and under"
        : To == int.MaxValue ? $"{From} and over"
        : $"{From}-{To}";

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
