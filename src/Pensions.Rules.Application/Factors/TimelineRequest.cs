namespace Pensions.Rules.Application.Factors;

/// <summary>Which part of the factor sets' history to give.</summary>
public sealed record TimelineRequest
{
    /// <summary>Uses only what had been imported, approved and suspended by then.</summary>
    public DayOrTime? KnownAt { get; init; }

    /// <summary>Only this set. A name that no release has ever had is refused.</summary>
    public string? Set { get; init; }

    /// <summary>
    /// Gives only this many of each set's latest releases, and of its latest suspensions. What governs today, and the
    /// last release of each table and constant, are always given. By default, all are.
    /// </summary>
    public int? Latest { get; init; }
}
