namespace Pensions.Rules.Application.Calculations;

/// <summary>One case to work.</summary>
/// <param name="Calculation">The calculation's name.</param>
/// <param name="Case">Null to start from the example, or from nothing.</param>
public sealed record CalculationRequest(string Calculation, CaseInput? Case)
{
    /// <summary>Values laid over the case or the example.</summary>
    public IReadOnlyList<InputChange> Changes { get; init; } = [];

    /// <summary>Decides which releases apply, in place of the case's own date.</summary>
    public LocalDate? EffectiveDate { get; init; }

    /// <summary>Uses only what had been approved by then. The result is a trial.</summary>
    public DayOrTime? KnownAt { get; init; }

    /// <summary>Drafts to try as if they were approved. The result is a trial.</summary>
    public IReadOnlyList<ReleaseId> Drafts { get; init; } = [];

    /// <summary>An example to run, on the factors that it was worked with. The result is a trial.</summary>
    public string? Example { get; init; }

    /// <summary>
    /// Where several releases have that example, takes the one in force on this date. By default, the effective date if
    /// one is given, and otherwise today.
    /// </summary>
    public LocalDate? ExampleOn { get; init; }

    /// <summary>The answer is recorded and replays, but nobody is owed it, and corrections do not count it.</summary>
    public bool Quote { get; init; }

    /// <summary>A record that this answer supersedes. A case with no reference takes that record's.</summary>
    public RecordId? Replaces { get; init; }

    /// <summary>If given, the record that is replaced must be theirs.</summary>
    public Actor? Owner { get; init; }

    /// <summary>The same key and request gives the first answer again, and no second record.</summary>
    public string? IdempotencyKey { get; init; }

    /// <summary>
    /// Every change made before this time is seen. By default, it is the time of the call. A service that has checked
    /// the caller's key since then saves a query of the store by giving it.
    /// </summary>
    public RequestTime? ReceivedAt { get; init; }
}
