namespace Pensions.Rules.Store.Ledger;

/// <summary>Ledger times are UTC text of one length, to the microsecond, so they compare as text.</summary>
internal static class LedgerTime
{
    private const string Format = "yyyy-MM-dd'T'HH:mm:ss.ffffff'Z'";

    public static string Of(DateTimeOffset time) => time.UtcDateTime.ToString(Format, CultureInfo.InvariantCulture);

    public static DateTimeOffset? Read(string text) =>
        DateTimeOffset.TryParseExact(
            text,
            Format,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out var time
        )
            ? time
            : null;

    public static string Words(string text) =>
        Read(text)?.ToString("d MMMM yyyy, HH:mm:ss 'UTC'", CultureInfo.InvariantCulture) ?? text;

    public static bool IsAfter(this string time, string other) => string.CompareOrdinal(time, other) > 0;
}
