namespace Pensions.Rules.Releases;

/// <summary>A calculation gives no figure for effective dates from this one.</summary>
internal sealed record Suspension(string Calculation, LocalDate From, string Reason);
