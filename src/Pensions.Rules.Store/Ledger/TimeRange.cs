namespace Pensions.Rules.Store.Ledger;

/// <summary>Ledger times, from the first up to but not including the second. Null leaves that end open.</summary>
internal readonly record struct TimeRange(string? From, string? Until);
