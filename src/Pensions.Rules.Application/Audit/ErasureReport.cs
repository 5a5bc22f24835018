namespace Pensions.Rules.Application.Audit;

/// <summary>Whose personal data to erase. It needs at least one reference or id.</summary>
/// <param name="Reason">It stays in the ledger for ever, so it must not hold a reference.</param>
public sealed record EraseRequest(string Reason)
{
    /// <summary>Erases every record with one of these references.</summary>
    public IReadOnlyList<string> References { get; init; } = [];

    /// <summary>Erases these records.</summary>
    public IReadOnlyList<RecordId> Ids { get; init; } = [];
}

/// <summary>What an erasure did.</summary>
/// <param name="Erased">The records erased by this run.</param>
/// <param name="JobsRemoved">Jobs whose files or reports could have held the data.</param>
/// <param name="Complete">
/// False if the store's files may still hold the data, so that it must be asked for again.
/// </param>
public sealed record ErasureReport(IReadOnlyList<RecordId> Erased, int JobsRemoved, bool Complete);
