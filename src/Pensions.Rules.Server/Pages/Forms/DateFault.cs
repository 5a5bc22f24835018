namespace Pensions.Rules.Server.Pages.Forms;

/// <summary>Why the three boxes of a date make no date.</summary>
/// <param name="Parts">The boxes at fault, each one of <see cref="FormState.DateParts"/>.</param>
internal sealed record DateFault(IReadOnlyList<string> Parts, string Message)
{
    private const int LongestMonth = 31;

    /// <summary>For boxes that are known to make no date.</summary>
    public static DateFault In(FormState form, string name)
    {
        var day = form[$"{name}.day"];
        var month = form[$"{name}.month"];
        var year = form[$"{name}.year"];
        DateFault?[] found = [InDay(day), InMonth(month), InYear(year)];
        var faults = found.OfType<DateFault>().ToList();
        if (faults.Count == 0)
        {
            return PastEndOfMonth(month, year);
        }

        var parts = faults.SelectMany(fault => fault.Parts);
        return new DateFault([.. parts], string.Join(' ', faults.Select(fault => fault.Message)));
    }

    private static DateFault? InDay(string? day)
    {
        if (day is null)
        {
            return new DateFault(["day"], "Enter the day.");
        }

        var isNumber = int.TryParse(day, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        var isDay = isNumber && day.Length <= 2 && number is >= 1 and <= LongestMonth;
        return isDay ? null : new DateFault(["day"], "The day must be a number from 1 to 31.");
    }

    private static DateFault? InMonth(string? month)
    {
        if (month is null)
        {
            return new DateFault(["month"], "Enter the month.");
        }

        var isMonth = FirstOf(month, "2000") is not null;
        return isMonth ? null : new DateFault(["month"], "The month must be a number from 1 to 12.");
    }

    private static DateFault? InYear(string? year)
    {
        if (year is null)
        {
            return new DateFault(["year"], "Enter the year.");
        }

        if (year.Length != 4 || !year.All(char.IsAsciiDigit))
        {
            return new DateFault(["year"], "The year must have four digits.");
        }

        var range = $"from {Display.Digits(TypedText.FirstYear)} to {Display.Digits(TypedText.LastYear)}";
        return FirstOf("1", year) is null ? new DateFault(["year"], $"The year must be {range}.") : null;
    }

    private static DateFault PastEndOfMonth(string? month, string? year)
    {
        const string NoSuchDay = "This is not a day in the calendar.";
        if (FirstOf(month, year) is not { } first)
        {
            return new DateFault(FormState.DateParts, NoSuchDay);
        }

        var last = first.With(DateAdjusters.EndOfMonth);
        return new DateFault(["day"], $"{NoSuchDay} Check the day: that month ends on {Display.Date(last)}.");
    }

    private static LocalDate? FirstOf(string? month, string? year) =>
        TypedText.ReadDate($"1/{month}/{year}", out var date) is null ? date : null;
}
