namespace Pensions.Rules.Application.Comparison;

/// <summary>How a case ends when it is tried on other releases: as an <see cref="Outcome"/>, or in a fault.</summary>
public enum CaseOutcome
{
    /// <inheritdoc cref="Outcome.Calculated"/>
    Calculated,

    /// <inheritdoc cref="Outcome.Refer"/>
    Refer,

    /// <inheritdoc cref="Outcome.NotPermitted"/>
    NotPermitted,

    /// <inheritdoc cref="Outcome.NotApplicable"/>
    NotApplicable,

    /// <inheritdoc cref="Outcome.NoFactors"/>
    NoFactors,

    /// <inheritdoc cref="Outcome.Invalid"/>
    Invalid,

    /// <summary>The workflow cannot run on those releases.</summary>
    Fault,
}

/// <summary>The two enums have the same members in the same order, except for the fault.</summary>
internal static class CaseOutcomes
{
    public static CaseOutcome ToCaseOutcome(this Outcome outcome) => (CaseOutcome)outcome;

    public static Outcome? ToOutcome(this CaseOutcome outcome) =>
        outcome == CaseOutcome.Fault ? null : (Outcome)outcome;
}
