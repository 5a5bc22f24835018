namespace Pensions.Rules.Application;

/// <summary>
/// Proof that a record was in the ledger. Kept elsewhere, it shows later whether the ledger has been cut short or
/// rewritten.
/// </summary>
/// <param name="Position">The record's place in the ledger.</param>
/// <param name="Hash">The chain's hash at that place, in hex.</param>
public sealed record Receipt(long Position, string Hash);
