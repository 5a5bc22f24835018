using System.Text.Json.Serialization;

namespace Pensions.Rules.Application.Batches;

/// <summary>What a batch came to.</summary>
/// <param name="Batch">The batch's id, which each of its records carries.</param>
/// <param name="Calculation">The calculation's name.</param>
/// <param name="Cases">How many were worked: those of the file, once for each scenario.</param>
/// <param name="Recorded">The records made by this run.</param>
/// <param name="AlreadyRecorded">Those that an earlier run of the same batch had made.</param>
/// <param name="Outcomes">How many cases had each outcome.</param>
/// <param name="Totals">Each money output, added up. Empty if there are scenarios, which have their own.</param>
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

    /// <summary>The calculation's title. The report of a job that an earlier version ran has none.</summary>
    public string? Title { get; init; }

    /// <summary>The name of the file of cases, without its folder.</summary>
    public string? File { get; init; }

    /// <summary>The name of the output to lead with.</summary>
    public string? Headline { get; init; }

    /// <summary>The first 100 cases that were recorded with no figure. The results have them all.</summary>
    public IReadOnlyList<RowWithoutFigure> WithoutFigure { get; init; } = [];

    /// <summary>Every release that had a say in any of the answers.</summary>
    public IReadOnlyList<ReleaseUsed> Releases { get; init; } = [];

    /// <summary>Each value that every case was given, in words. Null if there are none.</summary>
    public IReadOnlyList<string>? Given { get; init; }

    /// <summary>The names of the inputs that were varied. Null if none was.</summary>
    public IReadOnlyList<string>? Varied { get; init; }

    /// <summary>What each scenario came to. Null if no input was varied.</summary>
    public IReadOnlyList<BatchSubtotal>? Scenarios { get; init; }

    /// <summary>The heading, in the results, of the column that the groups are by.</summary>
    public string? GroupBy { get; init; }

    /// <summary>What each group came to, in each scenario. Null if the cases were not grouped.</summary>
    public IReadOnlyList<BatchSubtotal>? Groups { get; init; }

    /// <summary>Whether this file had been run before, so that its batch was taken up and not started afresh.</summary>
    [JsonIgnore]
    public bool WasRunBefore { get; init; }
}

/// <summary>One money output, added up over a batch.</summary>
/// <param name="Output">Its name in JSON.</param>
/// <param name="Label">Its name in words.</param>
/// <param name="Total">The sum, in pounds.</param>
public sealed record BatchTotal(string Output, string Label, decimal Total);

/// <summary>What the cases of one scenario, or of one group, came to.</summary>
/// <param name="Cases">How many it has.</param>
/// <param name="Outcomes">How many had each outcome. Only those that are calculated are in its totals.</param>
/// <param name="Totals">Each money output, added up.</param>
public sealed record BatchSubtotal(
    long Cases,
    IReadOnlyDictionary<Outcome, long> Outcomes,
    IReadOnlyList<BatchTotal> Totals
)
{
    /// <summary>The scenario in words. Null if no input was varied.</summary>
    public string? Scenario { get; init; }

    /// <summary>The scenario's value for each input that was varied, as the results give it.</summary>
    public IReadOnlyDictionary<string, string>? Values { get; init; }

    /// <summary>
    /// What its cases have in the column that they are grouped by, which may be empty. Null for a whole scenario.
    /// </summary>
    public string? Group { get; init; }
}

/// <summary>A check about the factors, which is the same for every case that reads them.</summary>
/// <param name="Code">The notice's code, which starts <c>factors-</c>.</param>
/// <param name="Message">What to check.</param>
/// <param name="Cases">How many cases have it.</param>
public sealed record FactorCheck(string Code, string Message, long Cases);
