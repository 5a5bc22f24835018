namespace Pensions.Rules.Store.Ledger;

/// <summary>What became of a request to record one calculation.</summary>
/// <param name="Row">The new entry. It is empty when there is an earlier use.</param>
/// <param name="Earlier">Set when the idempotency key had been used, so that nothing was recorded.</param>
internal readonly record struct CommitResult(LedgerRow Row, EarlierUse? Earlier);
