namespace Pensions.Rules.Store.Ledger;

/// <summary>Ledger times are UTC text of one length, to the microsecond, so they compare as text.</summary>
internal static class LedgerTime
{
    private const string StoredFormat = "yyyy-MM-dd'T'HH:mm:ss.ffffff'Z'";

    public static string Of(DateTimeOffset time) =>
        time.UtcDateTime.ToString(StoredFormat, CultureInfo.InvariantCulture);

    /// <summary>Null if the text is not a ledger time.</summary>
    public static DateTimeOffset? Read(string text)
    {
        var isTime = DateTimeOffset.TryParseExact(
            text,
            StoredFormat,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out var time
        );
        return isTime ? time : null;
    }

    public static bool IsAfter(this string time, string other) => string.CompareOrdinal(time, other) > 0;
}
