using Pensions.Rules.Dates;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime;

/// <summary>What the language's functions do. Their meaning is frozen, since stored calculations must replay.</summary>
internal static class Functions
{
    /// <summary>A fraction where a whole number is needed is a fault, never rounded away.</summary>
    public static int Whole(Exact number) => number.IsInt(out var whole) ? whole : WholeOf(number.ToDecimal());

    public static Exact Pence(Exact amount) => amount.Round(2);

    public static Exact Pounds(Exact amount) => amount.Round(0);

    public static Exact Round(Exact number, Exact places) => number.Round(Whole(places));

    public static Exact RoundDown(Exact number, Exact places) =>
        decimal.Round(number.ToDecimal(), Whole(places), MidpointRounding.ToZero);

    public static Exact RoundUp(Exact number, Exact places)
    {
        // Despite its name, each of these modes applies to every number, and not only to a midpoint.
        var awayFromZero = number < 0 ? MidpointRounding.ToNegativeInfinity : MidpointRounding.ToPositiveInfinity;
        return decimal.Round(number.ToDecimal(), Whole(places), awayFromZero);
    }

    public static Exact Power(Exact x, Exact y) => Values.Power.Of(x.ToDecimal(), y.ToDecimal());

    public static Exact Floor(Exact number) => decimal.Floor(number.ToDecimal());

    public static Exact Ceiling(Exact number) => decimal.Ceiling(number.ToDecimal());

    public static Exact Abs(Exact number) => number < 0 ? -number : number;

    public static Exact Min(Exact a, Exact b) => a <= b ? a : b;

    public static Exact Max(Exact a, Exact b) => a >= b ? a : b;

    public static LocalDate Earlier(LocalDate a, LocalDate b) => LocalDate.Min(a, b);

    public static LocalDate Later(LocalDate a, LocalDate b) => LocalDate.Max(a, b);

    public static Exact CompleteYears(LocalDate from, LocalDate to) => Ages.CompleteYears(from, to);

    public static Exact CompleteMonths(LocalDate from, LocalDate to) => Ages.CompleteMonths(from, to);

    public static Exact MonthsRoundedUp(LocalDate from, LocalDate to) => Ages.MonthsRoundedUp(from, to);

    public static Exact NearestYears(LocalDate from, LocalDate to) => Ages.NearestYears(from, to);

    public static Exact DaysBetween(LocalDate from, LocalDate to) => Period.DaysBetween(from, to);

    public static LocalDate AddDays(LocalDate date, Exact days) => InCommonEra(date.PlusDays(Whole(days)));

    public static LocalDate AddMonths(LocalDate date, Exact months) => InCommonEra(Ages.AddMonths(date, Whole(months)));

    public static LocalDate AddMonthsClamped(LocalDate date, Exact months) =>
        InCommonEra(Ages.AddMonthsClamped(date, Whole(months)));

    public static LocalDate AddYears(LocalDate date, Exact years) =>
        InCommonEra(Ages.AddMonths(date, checked(Whole(years) * 12)));

    public static LocalDate Date(Exact year, Exact month, Exact day) =>
        InCommonEra(new LocalDate(Whole(year), Whole(month), Whole(day)));

    public static Exact YearOf(LocalDate date) => date.Year;

    public static Exact MonthOf(LocalDate date) => date.Month;

    public static Exact DayOf(LocalDate date) => date.Day;

    /// <summary>The year in which the tax year began, on 6 April.</summary>
    public static Exact TaxYearOf(LocalDate date) => date < new LocalDate(date.Year, 4, 6) ? date.Year - 1 : date.Year;

    public static Exact DaysInYear(Exact year) => CalendarSystem.Iso.GetDaysInYear(Whole(year));

    public static bool Alike(string a, string b) => Spelling.Fold(a) == Spelling.Fold(b);

    private static int WholeOf(decimal number)
    {
        if (!decimal.IsInteger(number))
        {
            throw new InvalidOperationException($"{Show.Number(number)} is not a whole number.");
        }

        return (int)number;
    }

    private static LocalDate InCommonEra(LocalDate date)
    {
        if (date.Year < 1)
        {
            throw new InvalidOperationException("A date is before the year 1.");
        }

        return date;
    }
}
