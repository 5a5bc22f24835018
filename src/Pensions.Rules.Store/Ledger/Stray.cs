namespace Pensions.Rules.Store.Ledger;

/// <summary>A position that a table refers to and the ledger lacks, as when the ledger has been cut short.</summary>
internal readonly record struct Stray(string Table, long Position);
