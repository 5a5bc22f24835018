namespace Pensions.Rules.Application.Audit;

/// <summary>What replaying some records found.</summary>
/// <param name="Checked">How many were evaluated again.</param>
/// <param name="Erased">How many could not be, because they have been erased.</param>
/// <param name="Differ">How many did not give what was recorded.</param>
/// <param name="Differing">The ids of the first 100,000 of those.</param>
/// <param name="Differences">The detail of the first 100.</param>
public sealed record ReplayReport(
    long Checked,
    long Erased,
    long Differ,
    IReadOnlyList<RecordId> Differing,
    IReadOnlyList<ReplayDifference> Differences
) : ReportFromStore, IJobResult
{
    /// <inheritdoc cref="VerifyReport.UnprovedStore"/>
    public StoreIdentity? UnprovedStore { get; init; }

    /// <summary>What its reader should know, though every step may be the same. Null if there is nothing.</summary>
    public IReadOnlyList<string>? Warnings => Store?.TestCopy == true ? [StoreEvidence.TestCopyWarning] : null;
}

/// <summary>Where a replay first parts from its record.</summary>
/// <param name="Id">The record's id.</param>
/// <param name="Step">The first step that differs.</param>
/// <param name="Recorded">Null where the record has no such step.</param>
/// <param name="Replayed">Null where the replay has none.</param>
/// <param name="RecordedEngine">The version that made the record, if that can be read.</param>
/// <param name="ReplayedEngine">This version.</param>
public sealed record ReplayDifference(
    RecordId Id,
    string Step,
    string? Recorded,
    string? Replayed,
    string? RecordedEngine,
    string ReplayedEngine
);
