namespace Pensions.Rules.Store.Ledger;

/// <summary>The record that an idempotency key was first used for.</summary>
/// <param name="RequestHash">What <see cref="RetryKey.For"/> gave for that record.</param>
internal sealed record EarlierUse(long Position, string RequestHash);
