namespace Pensions.Rules.Dates;

/// <summary>
/// Ages and periods by the legal convention: a month is complete on the same day number, and where the month has no
/// such day, on the 1st of the next. Born on 29 February, a member is a year older on 1 March. NodaTime's own
/// arithmetic clamps to the month's end instead.
/// </summary>
internal static class Ages
{
    /// <summary>Negative when <paramref name="to"/> is the earlier date.</summary>
    public static int CompleteMonths(LocalDate from, LocalDate to)
    {
        if (to < from)
        {
            return -CompleteMonths(to, from);
        }

        var calendarMonths = ((to.Year - from.Year) * 12) + to.Month - from.Month;
        var lastIsComplete = to.Day >= from.Day;
        return lastIsComplete ? calendarMonths : calendarMonths - 1;
    }

    public static int CompleteYears(LocalDate from, LocalDate to) => CompleteMonths(from, to) / 12;

    /// <summary>Six complete months or more count as a year.</summary>
    public static int NearestYears(LocalDate from, LocalDate to)
    {
        var months = CompleteMonths(from, to);
        return (months + (6 * Math.Sign(months))) / 12;
    }

    /// <summary>Any days left over count as one more month.</summary>
    public static int MonthsRoundedUp(LocalDate from, LocalDate to)
    {
        if (to < from)
        {
            return -MonthsRoundedUp(to, from);
        }

        var months = CompleteMonths(from, to);
        return AddMonths(from, months) == to ? months : months + 1;
    }

    /// <summary>A day that the month lacks becomes the 1st of the next.</summary>
    public static LocalDate AddMonths(LocalDate date, int months)
    {
        var clamped = AddMonthsClamped(date, months);
        return clamped.Day == date.Day ? clamped : clamped.PlusDays(1);
    }

    /// <summary>A day that the month lacks becomes its last day.</summary>
    public static LocalDate AddMonthsClamped(LocalDate date, int months) => date.PlusMonths(months);
}
