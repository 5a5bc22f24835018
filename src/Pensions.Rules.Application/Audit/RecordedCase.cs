namespace Pensions.Rules.Application.Audit;

/// <summary>A record's case, as it was given.</summary>
/// <param name="Calculation">The calculation's name.</param>
/// <param name="Case">Its inputs and its reference.</param>
/// <param name="EffectiveDate">
/// The date that decided which releases applied.
/// </param>
/// <param name="IsDateOverridden">Whether the caller gave that date, in place of the case's own.</param>
/// <param name="Example">The example that it ran, if it ran one.</param>
public sealed record RecordedCase(
    string Calculation,
    CaseInput Case,
    LocalDate EffectiveDate,
    bool IsDateOverridden,
    string? Example
)
{
    /// <summary>
    /// The date of the form that takes this case. An example runs on the rules that keep it, whatever its own date.
    /// </summary>
    public LocalDate FormDate { get; init; } = EffectiveDate;
}
