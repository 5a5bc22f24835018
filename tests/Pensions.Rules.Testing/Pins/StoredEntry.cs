namespace Pensions.Rules.Testing.Pins;

/// <summary>A row of the ledger, with its personal part if it has one.</summary>
internal sealed record StoredEntry(
    long Position,
    string Kind,
    string At,
    string Actor,
    string Body,
    string Hash,
    string? Reference,
    string? Content
);
