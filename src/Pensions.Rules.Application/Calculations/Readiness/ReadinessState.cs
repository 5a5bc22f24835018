namespace Pensions.Rules.Application.Calculations;

/// <summary>How far the factors of a date can be relied on. Each state is worse than the one before.</summary>
public enum ReadinessState
{
    /// <summary>In force, and not yet due for review.</summary>
    Current,

    /// <summary>In force, but from a release that is marked as a second-hand copy.</summary>
    Unconfirmed,

    /// <summary>In force, but its review date has come.</summary>
    PastReview,

    /// <summary>Not in force, so a case that needs it gets no figure.</summary>
    Missing,
}
