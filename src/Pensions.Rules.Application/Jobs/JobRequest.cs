using Pensions.Rules.Application.Auditing;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application.Jobs;

/// <summary>What a job is to do. It is stored as JSON, so that any node can take the job up.</summary>
internal sealed record JobRequest(string Kind, Actor By)
{
    /// <summary>An upload is never run. It holds a manager's files between two pages.</summary>
    public const string Batch = "batch",
        Impact = "impact",
        Affected = "affected",
        Replay = "replay",
        Verify = "verify",
        Upload = "upload";

    public string? Calculation { get; init; }

    public string? Release { get; init; }

    /// <summary>The names of the files that came with it, in order.</summary>
    public string[] Files { get; init; } = [];

    /// <summary>That of the file that it writes, if it writes one.</summary>
    public FileFormat? Format { get; init; }

    public LocalDate? EffectiveDate { get; init; }

    public bool Trace { get; init; }

    public bool Recalculate { get; init; }

    public Checkpoint[] Checkpoints { get; init; } = [];
}

/// <param name="State">queued, running, finished, failed or cancelled.</param>
/// <param name="Result">The report of a finished job, as the command of the same purpose gives it.</param>
/// <param name="HasFile">Its results can be downloaded.</param>
internal sealed record JobReport(
    string Id,
    string Kind,
    string State,
    string CreatedAt,
    string? Calculation,
    string? Release,
    long Done,
    long Total,
    JsonElement? Result,
    string? Error,
    bool HasFile
);
