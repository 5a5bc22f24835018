namespace Pensions.Rules.Text;

/// <summary>Values in words, the same on every machine.</summary>
internal static class Show
{
    /// <summary>The length of a date like 2015-07-01.</summary>
    public const int IsoLength = 10;

    private const int LongestQuoted = 60;
    private const string Ellipsis = "...";

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static string Iso(this LocalDate date) =>
        string.Create(IsoLength, date, static (text, value) =>
            value.ToDateOnly().TryFormat(text, out _, "O", Invariant)
        );

    public static string Date(LocalDate date) => date.ToDateOnly().ToString("d MMMM yyyy", Invariant);

    /// <summary>Never rounds: an amount with part of a penny shows it.</summary>
    public static string Money(decimal amount)
    {
        var sign = amount < 0 ? "-£" : "£";
        return sign + Math.Abs(amount).ToString("#,0.00##########################", Invariant);
    }

    /// <summary>Without trailing zeros.</summary>
    public static string Number(decimal number) => number.ToString("0.############################", Invariant);

    /// <summary>With its trailing zeros, as a factor is published.</summary>
    public static string Exact(decimal number) => number.ToString(Invariant);

    public static string Count(long count) => count.ToString("#,0", Invariant);

    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{Count(count)} {noun}s";

    public static string Digits(this int number) => number.ToString(Invariant);

    public static string Digits(this long number) => number.ToString(Invariant);

    /// <summary>Like "a, b or c".</summary>
    public static string Either(IEnumerable<string> items) => Listed([.. items], "or");

    /// <summary>Like "a, b and c".</summary>
    public static string All(IEnumerable<string> items) => Listed([.. items], "and");

    /// <summary>A user's text inside a message: short, and on one line.</summary>
    public static string Quoted(string text) => $"'{OneLine(Shortened(text))}'";

    /// <summary>
    /// Control characters become visible escapes, so that text cannot forge a line or drive a terminal.
    /// </summary>
    public static string OneLine(string text) => text.Any(IsControl) ? string.Concat(text.Select(Visible)) : text;

    /// <summary>It includes Unicode's own line breaks, and the marks that change the direction of writing.</summary>
    public static bool IsControl(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069');

    private static string Visible(char c) => IsControl(c) ? "\\u" + ((int)c).ToString("x4", Invariant) : c.ToString();

    private static string Shortened(string text)
    {
        if (text.Length <= LongestQuoted)
        {
            return text;
        }

        var kept = LongestQuoted - Ellipsis.Length;
        var wouldSplitPair = char.IsHighSurrogate(text[kept - 1]);
        return text[..(wouldSplitPair ? kept - 1 : kept)] + Ellipsis;
    }

    private static string Listed(List<string> items, string conjunction) =>
        items.Count > 1 ? $"{string.Join(", ", items[..^1])} {conjunction} {items[^1]}" : string.Concat(items);
}
