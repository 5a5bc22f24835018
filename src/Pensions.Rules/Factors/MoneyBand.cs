using System.Text.RegularExpressions;
using Pensions.Rules.Text;

namespace Pensions.Rules.Factors;

/// <summary>
/// The amounts that one row covers, exactly as written: £13,259.50 is not "up to £13,259". An open end is the least or
/// greatest decimal.
/// </summary>
internal readonly partial record struct MoneyBand(decimal From, decimal To)
{
    private const int LongestText = 100;

    private const string Pounds = @"(£|GBP)? \s*";
    private const string Amount = @"([1-9][0-9]{0,2}(,[0-9]{3}){1,3}|[0-9]{1,12}) (\.[0-9]{1,2})?";

    /// <summary>It starts just above <see cref="From"/>.</summary>
    public bool ExcludesFrom { get; init; }

    /// <summary>It ends just below <see cref="To"/>.</summary>
    public bool ExcludesTo { get; init; }

    public bool IsOneAmount => From == To;

    /// <summary>
    /// Reads <c>£0 to £13,259.99</c>, <c>Up to £13,259</c>, <c>Under £13,260</c>, <c>Over £500 up to £900</c>,
    /// <c>£111,377 and above</c> or one amount alone. The pound signs may be left out.
    /// </summary>
    public static MoneyBand? Parse(string text)
    {
        var match = text.Length > LongestText ? Match.Empty : Forms().Match(text);
        if (!match.Success)
        {
            return null;
        }

        if (AmountIn(match, "only") is { } only)
        {
            return new MoneyBand(only, only);
        }

        var band = new MoneyBand(AmountIn(match, "from") ?? decimal.MinValue, AmountIn(match, "to") ?? decimal.MaxValue)
        {
            ExcludesFrom = match.Groups["over"].Success,
            ExcludesTo = match.Groups["under"].Success,
        };

        // A band of one amount would be stored as that amount, and then be read back as a threshold.
        return band.From < band.To ? band : null;
    }

    public bool Covers(decimal amount)
    {
        var hasStarted = ExcludesFrom ? amount > From : amount >= From;
        var hasEnded = ExcludesTo ? amount >= To : amount > To;
        return hasStarted && !hasEnded;
    }

    /// <param name="next">A band that starts no lower than this one.</param>
    public bool Overlaps(MoneyBand next) => next.From < To || (next.From == To && !ExcludesTo && !next.ExcludesFrom);

    /// <summary>
    /// The amounts between this band and the next, or null if they meet. Bands meet if they are a penny apart, or if
    /// they are in whole pounds and a pound apart, since that is how they are published.
    /// </summary>
    public MoneyBand? GapBefore(MoneyBand next)
    {
        var areInPounds = decimal.IsInteger(To) && decimal.IsInteger(next.From);
        var step = areInPounds ? 1 : 0.01m;
        var first = ExcludesTo ? To : To + step;
        var last = next.ExcludesFrom ? next.From : next.From - step;
        return first <= last ? new MoneyBand(first, last) : null;
    }

    /// <summary>As a key is stored.</summary>
    public override string ToString() =>
        this switch
        {
            { IsOneAmount: true } => Words(From),
            { From: decimal.MinValue, ExcludesTo: true } => $"Under {Words(To)}",
            { From: decimal.MinValue } => $"Up to {Words(To)}",
            { To: decimal.MaxValue, ExcludesFrom: true } => $"Over {Words(From)}",
            { To: decimal.MaxValue } => $"{Words(From)} and above",
            _ => $"{StartInWords()} to {EndInWords()}",
        };

    private static string Words(decimal amount) =>
        decimal.IsInteger(amount) ? "£" + Show.Count((long)amount) : Show.Money(amount);

    private static decimal? AmountIn(Match match, string name)
    {
        var group = match.Groups[name];
        return group.Success ? decimal.Parse(group.ValueSpan, NumberStyles.Number, CultureInfo.InvariantCulture) : null;
    }

    private string StartInWords() => ExcludesFrom ? $"Over {Words(From)}" : Words(From);

    private string EndInWords() => ExcludesTo ? $"under {Words(To)}" : Words(To);

    [GeneratedRegex(
        $$"""
            ^( (from \s*)? {{Pounds}} (?<only>{{Amount}})
             | (from | (?<over>over|above|more\ than))? \s* {{Pounds}} (?<from>{{Amount}}) \s*
                 ( [-–—] | (and\ )? (up\ )? to (\ and\ including)? | (to|and|but) \s+ (?<under>under|below|less\ than) )
                 \s* {{Pounds}} (?<to>{{Amount}})
             | (up\ to (\ and\ including)? | (?<under>under|below|less\ than)) \s* {{Pounds}} (?<to>{{Amount}})
             | {{Pounds}} (?<to>{{Amount}}) \s* (and|or|&) \s* (under|below|less)
             | (?<over>over|above|more\ than) \s* {{Pounds}} (?<from>{{Amount}})
             | {{Pounds}} (?<from>{{Amount}}) \s* (\+ | (and|or|&) \s* (over|above|more)) )\z
            """,
        RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.IgnorePatternWhitespace
            | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Forms();
}
