using System.Diagnostics.CodeAnalysis;

namespace Pensions.Rules.Factors;

/// <summary>The one rule for when a table or a constant may be out of date.</summary>
internal static class ReviewDates
{
    /// <summary>It is due on the review date itself. One with no review date is never due.</summary>
    public static bool HasCome([NotNullWhen(true)] LocalDate? reviewAfter, LocalDate on) =>
        reviewAfter is { } date && date <= on;
}
