namespace Pensions.Rules.Application.Presentation;

/// <summary>Values in words, the same on every machine and in every front end.</summary>
public static class Display
{
    /// <summary>Such as 2026-03-30.</summary>
    public static string Iso(LocalDate date) => date.Iso();

    /// <summary>Such as 30 March 2026.</summary>
    public static string Date(LocalDate date) => Show.Date(date);

    /// <summary>Such as 30 March 2026, 14:05:00 UTC.</summary>
    public static string Time(Instant time) =>
        time.ToDateTimeUtc().ToString("d MMMM yyyy, HH:mm:ss 'UTC'", CultureInfo.InvariantCulture);

    /// <summary>Such as £1,250.00. It never rounds: an amount with part of a penny shows it.</summary>
    public static string Money(decimal amount) => Show.Money(amount);

    /// <summary>As <see cref="Money"/>, with a plus sign before an increase.</summary>
    public static string SignedMoney(decimal amount) => amount > 0 ? "+" + Show.Money(amount) : Show.Money(amount);

    /// <summary>Every digit that matters, and no trailing zeros.</summary>
    public static string Number(decimal number) => Show.Number(number);

    /// <summary>Plain digits, with no separators.</summary>
    public static string Digits(long number) => number.Digits();

    /// <summary>Such as 1,250.</summary>
    public static string Count(long count) => Show.Count(count);

    /// <summary>Such as "1 case" or "1,250 cases".</summary>
    public static string Count(long count, string noun) => Show.Count(count, noun);

    /// <summary>Such as "a, b or c".</summary>
    public static string Either(IEnumerable<string> items) => Show.Either(items);

    /// <summary>
    /// Such as "paragraph 2.10". A citation that does not start with a number names its own source, and stands alone.
    /// </summary>
    /// <param name="word">What goes before a number.</param>
    /// <param name="citation">The <c>paragraph</c> of a step or a notice.</param>
    public static string Citation(string word, string? citation) =>
        citation is [>= '0' and <= '9', ..] ? $"{word} {citation}" : citation ?? "";

    /// <summary>A user's text inside a message: short, on one line, and in quotation marks.</summary>
    public static string Quoted(string text) => Show.Quoted(text);

    /// <summary>
    /// Control characters become visible escapes, so that text cannot forge a line or drive a terminal.
    /// </summary>
    public static string OneLine(string text) => Show.OneLine(text);

    /// <summary>A value in lines: one for each item of a list.</summary>
    public static IReadOnlyList<string> Lines(ResultValue value)
    {
        var hasItems = value.Kind == ValueKind.List && value.Items.Count > 0;
        return hasItems ? [.. value.Items.Select(item => item.ToString())] : [value.ToString()];
    }
}
