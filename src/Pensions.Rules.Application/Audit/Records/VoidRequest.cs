namespace Pensions.Rules.Application.Audit;

/// <summary>A record to set aside. It still replays, but no longer stands for its case. This cannot be undone.</summary>
/// <param name="Id">The record's id.</param>
/// <param name="Reason">It stays in the ledger for ever, so it must not hold the reference.</param>
public sealed record VoidRequest(RecordId Id, string Reason)
{
    /// <summary>If given, the record must be theirs.</summary>
    public Actor? Owner { get; init; }
}
