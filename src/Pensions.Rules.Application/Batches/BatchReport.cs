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
/// <param name="Line">Where it starts in its file.</param>
/// <param name="Reference">Its member or case number.</param>
/// <param name="Message">All that is wrong with it.</param>
public sealed record FailedRow(int Line, string? Reference, string Message);
