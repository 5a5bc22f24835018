namespace Pensions.Rules.Application.Knowing;

/// <summary>Reads a moment or a whole day, as ledger times. With no offset, it is UTC.</summary>
internal static class TypedTime
{
    private static readonly string[] Formats =
    [
        .. from date in new[] { "yyyy-MM-dd'T'", "yyyy-MM-dd ", "d/M/yyyy ", "d MMMM yyyy, ", "d MMMM yyyy " }
        from time in new[] { "HH:mm:ss.FFFFFFFK", "HH:mmK", "HH:mm:ss 'UTC'" }
        select date + time,
    ];

    /// <summary>From the first, up to but not including the second.</summary>
    public static (string From, string Until) Span(string text, string place) =>
        Read(text, out var span) is { } problem ? throw PensionsException.Refused($"{place}: {problem}") : span;

    /// <summary>Returns what is wrong, or null.</summary>
    public static string? Read(string text, out (string From, string Until) span)
    {
        span = default;
        if (
            DateTimeOffset.TryParseExact(
                text.Trim(),
                Formats,
                CultureInfo.InvariantCulture,
                DateTimeStyles.AssumeUniversal,
                out var time
            )
            && time.Year < 9999
        )
        {
            span = (LedgerTime.Of(time), LedgerTime.Of(time.AddMicroseconds(1)));
            return null;
        }

        if (text.Contains(':'))
            return $"{Show.Quoted(text)} is not a time. Write it like 2026-03-30T14:05:00Z, or give a date.";
        if (TypedDate.Read(text.Trim(), out var date) is { } problem)
            return problem;
        var day = new DateTimeOffset(date.ToDateTimeUnspecified(), TimeSpan.Zero);
        span = (LedgerTime.Of(day), LedgerTime.Of(day.AddDays(1)));
        return null;
    }
}
