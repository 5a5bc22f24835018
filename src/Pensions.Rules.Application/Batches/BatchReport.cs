using System.Text.Json.Serialization;

namespace Pensions.Rules.Application.Batches;

/// <summary>What a batch came to.</summary>
/// <param name="Batch">The batch's id, which each of its records carries.</param>
/// <param name="Calculation">The calculation's name.</param>
/// <param name="Cases">How many the file holds.</param>
/// <param name="Recorded">The records made by this run.</param>
/// <param name="AlreadyRecorded">Those that an earlier run of the same batch had made.</param>
/// <param name="Outcomes">How many cases had each outcome.</param>
/// <param name="Totals">Each money output, added up.</param>
/// <param name="Failed">The first 100 invalid rows.</param>
/// <param name="Warnings">What the reader should know of the file, or of the batch as a whole.</param>
public sealed record BatchReport(
    string Batch,
    string Calculation,
    long Cases,
    long Recorded,
    long AlreadyRecorded,
    IReadOnlyDictionary<Outcome, long> Outcomes,
    IReadOnlyList<BatchTotal> Totals,
    IReadOnlyList<FailedRow> Failed,
    IReadOnlyList<string> Warnings
) : IJobResult
{
    /// <summary>How many cases have a check on the case itself, which a person must look at.</summary>
    public long CasesWithChecks { get; init; }

    /// <summary>The first 100 of those cases. The results have them all.</summary>
    public IReadOnlyList<CheckedRow> Checks { get; init; } = [];

    /// <summary>Each check about the factors, once, up to 100 different ones.</summary>
    public IReadOnlyList<FactorCheck> FactorChecks { get; init; } = [];

    /// <summary>The store that worked it. The report of a job that an earlier version ran has none.</summary>
    public StoreIdentity? Store { get; init; }

    /// <summary>What must be known about the store, such as that it was created for this batch. Null if nothing.</summary>
    public IReadOnlyList<Notice>? Notices { get; init; }

    /// <summary>Whether this file had been run before, so that its batch was taken up and not started afresh.</summary>
    [JsonIgnore]
    public bool WasRunBefore { get; init; }
}

/// <summary>One money output, added up over a batch.</summary>
/// <param name="Output">Its name in JSON.</param>
/// <param name="Label">Its name in words.</param>
/// <param name="Total">The sum, in pounds.</param>
public sealed record BatchTotal(string Output, string Label, decimal Total);

/// <summary>An invalid case, which was not recorded.</summary>
/// <param name="Line">The line of its first bad cell, or else where it starts in its file.</param>
/// <param name="Reference">Its member or case number.</param>
/// <param name="Message">All that is wrong with it.</param>
public sealed record FailedRow(int Line, string? Reference, string Message);

/// <summary>A case that a person must look at before its figure is used.</summary>
/// <param name="Line">The line that its first check is about, or else where it starts in its file.</param>
/// <param name="Reference">Its member or case number.</param>
/// <param name="Message">All of its checks, other than those about the factors.</param>
public sealed record CheckedRow(int Line, string? Reference, string Message);

/// <summary>A check about the factors, which is the same for every case that reads them.</summary>
/// <param name="Code">The notice's code, which starts <c>factors-</c>.</param>
/// <param name="Message">What to check.</param>
/// <param name="Cases">How many cases have it.</param>
public sealed record FactorCheck(string Code, string Message, long Cases);
