namespace Pensions.Rules.Factors;

/// <summary>How GAD names a table, and the date from which it may be out of date.</summary>
internal sealed record TableLabels(
    string? Title = null,
    string? Series = null,
    string? Reference = null,
    string? GuidanceName = null,
    LocalDate? ReviewAfter = null
);
