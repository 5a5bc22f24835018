namespace Pensions.Rules.Server.Pages.Factors;

/// <summary>The question that the timeline and a table's page share.</summary>
internal static class FactorFields
{
    public static FormField KnownAt(FormState form) =>
        new(form, "knownAt", "As known at (optional)") { Hint = "A date, or a time in UTC like 30/03/2026 14:05." };

    /// <summary>Null if it was left empty. Anything but a date or a time is refused.</summary>
    public static DayOrTime? Read(FormField knownAt) =>
        knownAt.Text is { } text ? DayOrTime.Parse(text, "Known at") : null;
}
