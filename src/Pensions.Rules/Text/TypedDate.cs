using System.Text.RegularExpressions;

namespace Pensions.Rules.Text;

/// <summary>Reads a date as people in the UK type it. Figures are day first, and the century is never guessed.</summary>
internal static partial class TypedDate
{
    /// <summary>Which order the figures of a date can be in.</summary>
    public enum Order
    {
        Either,
        DayFirst,
        MonthFirst,
    }

    /// <summary>Returns what is wrong, or null.</summary>
    public static string? Read(string text, out LocalDate date)
    {
        date = default;
        if (!Split(text, out var year, out var month, out var day, out var figures))
            return $"{Show.Quoted(text)} is not a date. Write it like 01/07/2015, 1 July 2015 or 2015-07-01.";
        if (year < 100)
            return $"{Show.Quoted(text)} has a two-digit year, which could be in either century. Give all four digits.";
        if (year is < 1850 or > 2200)
            return $"{Show.Quoted(text)} is not in the years 1850 to 2200.";
        if (figures && month is > 12 and <= 31 && day <= 12)
            return $"{Show.Quoted(text)} looks month first. Dates are day first.";
        if (month is < 1 or > 12 || day < 1 || day > CalendarSystem.Iso.GetDaysInMonth(year, month))
            return $"{Show.Quoted(text)} is not a day in the calendar.";
        date = new LocalDate(year, month, day);
        return null;
    }

    public static LocalDate? ReadOrNull(string? text) =>
        text is not null && Read(text.Trim(), out var date) is null ? date : null;

    /// <summary>For an option or a parameter, named by <paramref name="place"/>.</summary>
    public static LocalDate Require(string text, string place) =>
        Read(text.Trim(), out var date) is { } problem ? throw PensionsException.Refused($"{place}: {problem}") : date;

    public static Order OrderOf(string text) =>
        !Split(text, out _, out var second, out var first, out var figures) || !figures ? Order.Either
        : first is > 12 and <= 31 && second <= 12 ? Order.DayFirst
        : second is > 12 and <= 31 && first <= 12 ? Order.MonthFirst
        : Order.Either;

    private static bool Split(string text, out int year, out int month, out int day, out bool dayFirstFigures)
    {
        // The two commonest forms skip the regular expression, which matters in a batch.
        var span = text.AsSpan();
        (year, month, day, dayFirstFigures) = (0, 0, 0, false);
        if (span is [_, _, _, _, '-', _, _, '-', _, _])
            return Whole(span[..4], out year) && Whole(span[5..7], out month) && Whole(span[8..], out day);
        if (span is [_, _, '/', _, _, '/', _, _, _, _])
            return dayFirstFigures =
                Whole(span[6..], out year) && Whole(span[3..5], out month) && Whole(span[..2], out day);

        if (text.Length > 60 || Forms().Match(text) is not { Success: true } match)
            return false;
        Whole(match.Groups["y"].ValueSpan, out year);
        Whole(match.Groups["d"].ValueSpan, out day);
        if (Whole(match.Groups["m"].ValueSpan, out month))
        {
            dayFirstFigures = match.Groups["d"].Index < match.Groups["y"].Index;
            return true;
        }

        var name = match.Groups["m"].Value;
        month =
            Array.FindIndex(CultureInfo.InvariantCulture.DateTimeFormat.MonthNames, m =>
                m.StartsWith(name, StringComparison.OrdinalIgnoreCase)
            ) + 1;
        return month > 0;
    }

    private static bool Whole(ReadOnlySpan<char> digits, out int number)
    {
        number = 0;
        foreach (var digit in digits)
        {
            if (!char.IsAsciiDigit(digit))
                return false;
            number = (number * 10) + (digit - '0');
        }

        return true;
    }

    [GeneratedRegex(
        """
            ^((mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\s+)?
            ( (?<y>[0-9]{4}) [-/.] (?<m>[0-9]{1,2}) [-/.] (?<d>[0-9]{1,2})
            | (?<d>[0-9]{1,2}) [-/.\s] (?<m>[0-9]{1,2}) [-/.\s] (?<y>[0-9]{4}|[0-9]{2})
            | (?<d>[0-9]{1,2}) (st|nd|rd|th)? [-/.\s]* (?<m>[a-z]{3,9}) [-/.,\s]* (?<y>[0-9]{4}|[0-9]{2})
            | (?<m>[a-z]{3,9}) [.\s]+ (?<d>[0-9]{1,2}) (st|nd|rd|th)? [,\s]+ (?<y>[0-9]{4}|[0-9]{2})
            ) ([T\s]+ (0?0:00(:00(\.0+)?)?Z? | 12:00(:00)?\s*AM))? \z
            """,
        RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.IgnorePatternWhitespace
            | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Forms();
}
