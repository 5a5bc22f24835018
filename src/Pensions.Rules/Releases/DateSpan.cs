namespace Pensions.Rules.Releases;

/// <summary>Some effective dates in a row.</summary>
/// <param name="Until">The first date after them. With no end, it is the last date of all.</param>
internal readonly record struct DateSpan(LocalDate From, LocalDate Until)
{
    public static DateSpan Always { get; } = new(LocalDate.MinIsoValue, LocalDate.MaxIsoValue);

    public bool IsEmpty => From >= Until;

    public DateSpan Within(DateSpan other) => new(LocalDate.Max(From, other.From), LocalDate.Min(Until, other.Until));

    /// <summary>Both, and any dates between them.</summary>
    public DateSpan Joined(DateSpan other) => new(LocalDate.Min(From, other.From), LocalDate.Max(Until, other.Until));
}
