namespace Pensions.Rules.Application.Formats;

/// <summary>Times as the ledger holds them: UTC text of one length, to the microsecond.</summary>
internal static class StoredTime
{
    public static string Write(Instant time) => LedgerTime.Of(time.ToDateTimeOffset());

    /// <summary>Null if the text is not such a time.</summary>
    public static Instant? Read(string text) =>
        LedgerTime.Read(text) is { } time ? Instant.FromDateTimeOffset(time) : null;

    /// <param name="owner">What holds the time, for the message if it is not one.</param>
    public static Instant Require(string text, string owner) =>
        Read(text) ?? throw PensionsException.Altered($"{owner} has been altered: its time cannot be read.");
}
