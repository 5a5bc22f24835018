namespace Pensions.Rules.Application;

/// <summary>What a program may say about a calculation, besides its case.</summary>
public sealed class CalculationOptions
{
    /// <summary>Decides which releases apply, in place of the case's own date.</summary>
    public LocalDate? EffectiveDate { get; init; }

    /// <summary>Uses only what had been approved by then. The result is a trial.</summary>
    public DateTimeOffset? KnownAt { get; init; }

    /// <summary>The same key and case gives the first answer again, and no second record.</summary>
    public string? IdempotencyKey { get; init; }
}
