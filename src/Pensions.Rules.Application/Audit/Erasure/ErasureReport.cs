namespace Pensions.Rules.Application.Audit;

/// <summary>Whose personal data to erase. It needs at least one reference or id.</summary>
/// <param name="Reason">It stays in the ledger for ever, so it must not hold a reference. A dry run needs none.</param>
public sealed record EraseRequest(string Reason)
{
    /// <summary>Erases every record with one of these references, whatever its case or white space.</summary>
    public IReadOnlyList<string> References { get; init; } = [];

    /// <summary>Erases these records.</summary>
    public IReadOnlyList<RecordId> Ids { get; init; } = [];

    /// <summary>Says what would go, and changes nothing.</summary>
    public bool DryRun { get; init; }

    /// <summary>A dry run's <see cref="ErasureReport.Seen"/>. If what would go has changed since, nothing goes.</summary>
    public string? Seen { get; init; }
}

/// <summary>What an erasure did, or what a dry run found.</summary>
/// <param name="Erased">The records erased by this run. A dry run erases none.</param>
/// <param name="JobsRemoved">Jobs that go whole, because the member's rows cannot be told from the rest.</param>
/// <param name="Complete">
/// False if the store's files may still hold the data, so that it must be asked for again. It is false for a dry run.
/// </param>
public sealed record ErasureReport(IReadOnlyList<RecordId> Erased, int JobsRemoved, bool Complete) : ReportFromStore
{
    /// <summary>Whether this only says what would go.</summary>
    public bool DryRun { get; init; }

    /// <summary>The records that would go. Null unless it is a dry run.</summary>
    public IReadOnlyList<RecordToErase>? Records { get; init; }

    /// <summary>Records that have one of the references and stay, because it was corrected to another member's.</summary>
    public IReadOnlyList<RecordId> Kept { get; init; } = [];

    /// <summary>Jobs that lose the member's rows, or a mention of the reference, and are otherwise kept.</summary>
    public int JobsEdited { get; init; }

    /// <summary>The rows that go from those jobs.</summary>
    public long RowsRemoved { get; init; }

    /// <summary>Why it is not complete, and what to do. In a dry run, it says that an earlier erasure is not.</summary>
    public string? Unfinished { get; init; }

    /// <summary>Stands for what a dry run found, to give back as <see cref="EraseRequest.Seen"/>.</summary>
    public string? Seen { get; init; }

    /// <summary>The references, as they were given, that no record has. Each may be mistyped, or erased already.</summary>
    public IReadOnlyList<string> Unmatched { get; init; } = [];

    /// <summary>Whether any record or job held the member.</summary>
    public bool HasMatches() => Erased.Count > 0 || Records?.Count > 0 || JobsEdited > 0 || JobsRemoved > 0;
}

/// <summary>A record that an erasure would take.</summary>
/// <param name="Id">The record's id.</param>
/// <param name="Reference">As it was recorded. Null if the case had none.</param>
public sealed record RecordToErase(RecordId Id, string? Reference);
