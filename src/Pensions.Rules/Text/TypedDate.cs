using System.Text.RegularExpressions;

namespace Pensions.Rules.Text;

/// <summary>
/// Reads a date as people in the UK type it. Figures are day first, and the century is never guessed.
/// </summary>
internal static partial class TypedDate
{
    public const int FirstYear = 1850;
    public const int LastYear = 2200;

    private const int LongestText = 60;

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
        if (Split(text) is not { } parts)
        {
            return Problem(text, "is not a date. Write it like 01/07/2015, 1 July 2015 or 2015-07-01.");
        }

        if (Flaw(parts) is { } flaw)
        {
            return Problem(text, flaw);
        }

        date = new LocalDate(parts.Year, parts.Month, parts.Day);
        return null;
    }

    public static LocalDate? ReadOrNull(string? text) =>
        text is not null && Read(text.Trim(), out var date) is null ? date : null;

    /// <summary>For an option or a parameter, named by <paramref name="place"/>.</summary>
    public static LocalDate Require(string text, string place)
    {
        if (Read(text.Trim(), out var date) is { } problem)
        {
            throw PensionsException.Refused($"{place}: {problem}");
        }

        return date;
    }

    /// <summary>The order that this text can only have, if it shows one.</summary>
    public static Order OrderOf(string text) => Split(text) is { } parts ? OrderOf(parts) : Order.Either;

    private static string Problem(string text, string flaw) => $"{Show.Quoted(text)} {flaw}";

    private static Order OrderOf(Parts parts) =>
        parts switch
        {
            { IsFiguresYearLast: true, Day: > 12 and <= 31, Month: <= 12 } => Order.DayFirst,
            { IsFiguresYearLast: true, Month: > 12 and <= 31, Day: <= 12 } => Order.MonthFirst,
            _ => Order.Either,
        };

    /// <summary>Why these are no date, in words that follow the text; or null.</summary>
    private static string? Flaw(Parts parts)
    {
        if (parts.IsYearShort)
        {
            return "has a two-digit year, which could be in either century. Give all four digits.";
        }

        if (parts.Year is < FirstYear or > LastYear)
        {
            return $"is not in the years {FirstYear} to {LastYear}.";
        }

        if (OrderOf(parts) == Order.MonthFirst)
        {
            return "looks month first. Dates are day first.";
        }

        var isMonth = parts.Month is >= 1 and <= 12;
        var isDay =
            isMonth && parts.Day >= 1 && parts.Day <= CalendarSystem.Iso.GetDaysInMonth(parts.Year, parts.Month);
        return isDay ? null : "is not a day in the calendar.";
    }

    /// <summary>The two commonest forms skip the regular expression, which matters in a batch.</summary>
    private static Parts? Split(string text)
    {
        var span = text.AsSpan();
        return span switch
        {
            [_, _, _, _, '-', _, _, '-', _, _] => FromFigures(span[..4], span[5..7], span[8..], isYearLast: false),
            [_, _, '/', _, _, '/', _, _, _, _] => FromFigures(span[6..], span[3..5], span[..2], isYearLast: true),
            { Length: > LongestText } => null,
            _ => FromMatch(Forms().Match(text)),
        };
    }

    private static Parts? FromFigures(
        ReadOnlySpan<char> year,
        ReadOnlySpan<char> month,
        ReadOnlySpan<char> day,
        bool isYearLast
    )
    {
        var parts = new Parts(Whole(year), Whole(month), Whole(day), isYearLast, IsYearShort: year.Length < 4);
        return parts is { Year: >= 0, Month: >= 0, Day: >= 0 } ? parts : null;
    }

    private static Parts? FromMatch(Match match)
    {
        if (!match.Success)
        {
            return null;
        }

        var year = match.Groups["y"];
        var month = match.Groups["m"];
        var day = match.Groups["d"];
        if (char.IsAsciiDigit(month.ValueSpan[0]))
        {
            return FromFigures(year.ValueSpan, month.ValueSpan, day.ValueSpan, isYearLast: day.Index < year.Index);
        }

        var monthNames = CultureInfo.InvariantCulture.DateTimeFormat.MonthNames;
        var index = Array.FindIndex(monthNames, name =>
            name.StartsWith(month.Value, StringComparison.OrdinalIgnoreCase)
        );
        return index < 0
            ? null
            : new Parts(
                Whole(year.ValueSpan),
                index + 1,
                Whole(day.ValueSpan),
                IsFiguresYearLast: false,
                IsYearShort: year.Length < 4
            );
    }

    /// <summary>Negative unless they are all digits.</summary>
    private static int Whole(ReadOnlySpan<char> digits)
    {
        var number = 0;
        foreach (var digit in digits)
        {
            if (!char.IsAsciiDigit(digit))
            {
                return -1;
            }

            number = (number * 10) + (digit - '0');
        }

        return number;
    }

    /// <summary>
    /// An optional day of the week; one of four orders; and an optional midnight, as spreadsheets add.
    /// </summary>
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

    /// <param name="IsFiguresYearLast">It is like 01/07/2015, so its writer may have meant the month first.</param>
    private readonly record struct Parts(int Year, int Month, int Day, bool IsFiguresYearLast, bool IsYearShort);
}
