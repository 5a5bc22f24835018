namespace Pensions.Rules;

/// <summary>How a calculation ended. Only <see cref="Calculated"/> has outputs.</summary>
public enum Outcome
{
    /// <summary>There is a figure, which may carry notices.</summary>
    Calculated,

    /// <summary>The guidance or its tables do not cover the case.</summary>
    Refer,

    /// <summary>The scheme's rules bar it.</summary>
    NotPermitted,

    /// <summary>Nothing arises in this situation.</summary>
    NotApplicable,

    /// <summary>The rules or a table are not in force on the date, or the calculation is suspended.</summary>
    NoFactors,

    /// <summary>The inputs are missing, unknown, ill-typed or contradictory. Such a case is not recorded.</summary>
    Invalid,
}
