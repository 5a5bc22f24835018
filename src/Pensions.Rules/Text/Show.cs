namespace Pensions.Rules.Text;

/// <summary>Values in words, the same on every machine.</summary>
internal static class Show
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static string Iso(this LocalDate date) =>
        string.Create(10, date, static (text, value) => value.ToDateOnly().TryFormat(text, out _, "O", Invariant));

    public static string Date(LocalDate date) => date.ToDateOnly().ToString("d MMMM yyyy", Invariant);

    /// <summary>Never rounds: an amount with part of a penny shows it.</summary>
    public static string Money(decimal amount) =>
        (amount < 0 ? "-£" : "£") + Math.Abs(amount).ToString("#,0.00##########################", Invariant);

    public static string Number(decimal number) => number.ToString("0.############################", Invariant);

    /// <summary>With its trailing zeros, as a factor is published.</summary>
    public static string Exact(decimal number) => number.ToString(Invariant);

    public static string Count(long count) => count.ToString("#,0", Invariant);

    public static string Count(long count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Digits(this int number) => number.ToString(Invariant);

    public static string Digits(this long number) => number.ToString(Invariant);

    public static string Either(IEnumerable<string> items) =>
        items.ToList() is { Count: > 1 } list ? $"{string.Join(", ", list[..^1])} or {list[^1]}" : string.Concat(items);

    /// <summary>A user's text inside a message: short, and on one line.</summary>
    public static string Quoted(string text) =>
        $"'{OneLine(text.Length > 60 ? text[..(char.IsHighSurrogate(text[56]) ? 56 : 57)] + "..." : text)}'";

    /// <summary>Control characters become visible escapes, so that text cannot forge a line or drive a terminal.</summary>
    public static string OneLine(string text) =>
        text.Any(IsControl)
            ? string.Concat(text.Select(c => IsControl(c) ? "\\u" + ((int)c).ToString("x4", Invariant) : c.ToString()))
            : text;

    public static bool IsControl(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069');
}
