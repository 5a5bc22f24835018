namespace Pensions.Rules.Application;

/// <summary>A moment, or a whole day in UTC, as someone would name a point in the ledger's history.</summary>
public sealed record DayOrTime
{
    private static readonly Duration OneMicrosecond = Duration.FromNanoseconds(1000);

    private static readonly string[] TimeFormats =
    [
        .. from date in new[] { "yyyy-MM-dd'T'", "yyyy-MM-dd ", "d/M/yyyy ", "d MMMM yyyy, ", "d MMMM yyyy " }
        from time in new[] { "HH:mm:ss.FFFFFFFK", "HH:mmK", "HH:mm:ss 'UTC'" }
        select date + time,
    ];

    /// <summary>As it was typed. Messages quote it, and it is part of what an idempotency key covers.</summary>
    private readonly string text;

    private DayOrTime(Instant start, Instant end, string text)
    {
        Start = start;
        End = end;
        EndOfPeriod = end;
        this.text = text;
    }

    /// <summary>Its first instant.</summary>
    public Instant Start { get; }

    /// <summary>The first instant after it.</summary>
    public Instant End { get; }

    /// <summary>
    /// The first instant after a period that ends with it. A time is shown without its fraction of a second, so one
    /// that was typed to the second takes in that whole second, and one typed to the minute that whole minute.
    /// </summary>
    internal Instant EndOfPeriod { get; private init; }

    /// <summary>One microsecond, which is as fine as the ledger's times go.</summary>
    public static DayOrTime At(Instant time) => At(time, StoredTime.Write(time));

    /// <summary>The whole of a day in UTC.</summary>
    public static DayOrTime Day(LocalDate date) => Day(date, date.Iso());

    /// <summary>Reads a date or a time as a person would type it. With no offset, it is UTC.</summary>
    /// <param name="text">What was typed.</param>
    /// <param name="place">What to call it if it is refused, such as "Known at".</param>
    public static DayOrTime Parse(string text, string place)
    {
        var problem = Read(text, out var value);
        return value ?? throw PensionsException.Refused($"{place}: {problem}");
    }

    /// <summary>As <see cref="Parse"/>, but it returns what is wrong, or null if nothing is.</summary>
    public static string? Read(string text, out DayOrTime? value)
    {
        value = null;
        var isTime = DateTimeOffset.TryParseExact(
            text.Trim(),
            TimeFormats,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out var time
        );
        if (isTime && time.Year < 9999)
        {
            var moment = At(Instant.FromDateTimeOffset(time), text);
            value = moment with { EndOfPeriod = moment.Start + LastUnitOf(text) };
            return null;
        }

        if (text.Contains(':'))
        {
            return $"{Show.Quoted(text)} is not a time. Write it like 2026-03-30T14:05:00Z, or give a date.";
        }

        var problem = TypedDate.Read(text.Trim(), out var date);
        if (problem is null)
        {
            value = Day(date, text);
        }

        return problem;
    }

    /// <summary>As it was typed.</summary>
    public override string ToString() => text;

    /// <summary>What the last digit of a well-formed time counts, down to a microsecond.</summary>
    private static Duration LastUnitOf(string time)
    {
        var afterMinutes = time[(time.IndexOf(':') + ":mm".Length)..];
        if (!afterMinutes.StartsWith(':'))
        {
            return Duration.FromMinutes(1);
        }

        var afterSeconds = afterMinutes[":ss".Length..];
        var places = afterSeconds.StartsWith('.') ? afterSeconds[1..].TakeWhile(char.IsAsciiDigit).Count() : 0;
        var unit = Duration.FromSeconds(1) / (long)Math.Pow(10, places);
        return Duration.Max(unit, OneMicrosecond);
    }

    private static DayOrTime At(Instant time, string text)
    {
        var start = time - Duration.FromTicks(time.ToDateTimeUtc().Ticks % TimeSpan.TicksPerMicrosecond);
        return new DayOrTime(start, start + OneMicrosecond, text);
    }

    private static DayOrTime Day(LocalDate date, string text)
    {
        var start = Instant.FromUtc(date.Year, date.Month, date.Day, 0, 0);
        return new DayOrTime(start, start + Duration.FromDays(1), text);
    }
}
