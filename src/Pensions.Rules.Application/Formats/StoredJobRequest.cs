using System.Text.Json.Serialization;

namespace Pensions.Rules.Application.Formats;

/// <summary>What a job is to do, and for whom. It is in the store, so that any node can take the job up.</summary>
internal sealed record StoredJobRequest(
    [property: JsonPropertyName("kind")] string Kind,
    [property: JsonPropertyName("by")] StoredActor By
)
{
    /// <summary>An upload is never run. It holds a manager's files between two pages.</summary>
    public const string UploadKind = "upload";

    /// <summary>In the order of their stored numbers.</summary>
    private static readonly OutputFormat[] Formats = [OutputFormat.Csv, OutputFormat.Excel, OutputFormat.JsonLines];

    [JsonPropertyName("calculation")]
    public string? Calculation { get; init; }

    /// <summary>A release's id; or for an upload, the name of its factor set.</summary>
    [JsonPropertyName("release")]
    public string? Release { get; init; }

    /// <summary>The names of the files that came with it, in order.</summary>
    [JsonPropertyName("files")]
    public string[] Files { get; init; } = [];

    /// <summary>That of the file that it writes, if it writes one.</summary>
    [JsonPropertyName("format")]
    public int? FormatNumber { get; init; }

    [JsonPropertyName("effectiveDate")]
    public string? EffectiveDate { get; init; }

    [JsonPropertyName("trace")]
    public bool Trace { get; init; }

    [JsonPropertyName("recalculate")]
    public bool Recalculate { get; init; }

    [JsonPropertyName("checkpoints")]
    public StoredCheckpoint[] Checkpoints { get; init; } = [];

    /// <summary>Other drafts to try with the release. Null when there are none.</summary>
    [JsonPropertyName("drafts")]
    public string[]? Drafts { get; init; }

    /// <summary>More releases that the job is about. Null when there are none.</summary>
    [JsonPropertyName("also")]
    public string[]? Also { get; init; }

    /// <summary>Null and not false, so that a request stored by an earlier version is still the same request.</summary>
    [JsonPropertyName("quote")]
    public bool? Quote { get; init; }

    // The rest are for a batch, and each is likewise left out where it has nothing to say.
    [JsonPropertyName("inputs")]
    public NamedText[]? Inputs { get; init; }

    [JsonPropertyName("vary")]
    public NamedText[]? Vary { get; init; }

    [JsonPropertyName("keep")]
    public string[]? Keep { get; init; }

    [JsonPropertyName("groupBy")]
    public string? GroupBy { get; init; }

    [JsonPropertyName("oncePerFile")]
    public bool? OncePerFile { get; init; }

    [JsonPropertyName("again")]
    public bool? Again { get; init; }

    /// <summary>
    /// With <see cref="OncePerFile"/>, the batch that it started or took up. It is set when the job first runs.
    /// </summary>
    [JsonPropertyName("batch")]
    public string? Batch { get; init; }

    /// <summary>Set once its files have gone, so that its results are made from its records.</summary>
    [JsonPropertyName("expired")]
    public bool? Expired { get; init; }

    [JsonIgnore]
    public OutputFormat? Format => FormatNumber is { } number ? Formats[number] : null;

    public static StoredJobRequest Of(JobRequest request, Actor actor)
    {
        var stored = new StoredJobRequest(JobColumns.NameOf(request.Kind), StoredActor.Of(actor))
        {
            Files = request.File is { } file ? [file.Name] : [],
        };
        return request switch
        {
            BatchJob batch => stored with
            {
                Calculation = batch.Calculation,
                FormatNumber = Array.IndexOf(Formats, batch.Format),
                EffectiveDate = batch.EffectiveDate?.Iso(),
                Trace = batch.Trace,
                Quote = batch.Quote ? true : null,
                Inputs = NamedText.AllOrNull(batch.Inputs),
                Vary = NamedText.AllOrNull(batch.Vary),
                Keep = batch.Keep.Count == 0 ? null : [.. batch.Keep],
                GroupBy = batch.GroupBy,
                OncePerFile = batch.OncePerFile ? true : null,
                Again = batch.Again ? true : null,
            },
            ImpactJob impact => stored with
            {
                Release = impact.Release.Value,
                Calculation = impact.Calculation,
                Drafts = IdsOrNull(impact.WithDrafts),
                Also = IdsOrNull(impact.Also),
                FormatNumber = impact.Format is { } format ? Array.IndexOf(Formats, format) : null,
            },
            AffectedJob affected => stored with
            {
                Release = affected.Release.Value,
                FormatNumber = Array.IndexOf(Formats, affected.Format),
                Recalculate = affected.Recalculate,
                Also = IdsOrNull(affected.Also),
            },
            CorrectionJob correction => stored with
            {
                Release = correction.Release.Value,
                FormatNumber = Array.IndexOf(Formats, correction.Format),
                Also = IdsOrNull(correction.Also),
            },
            VerifyJob verify => stored with { Checkpoints = [.. verify.Checkpoints.Select(StoredCheckpoint.Of)] },
            _ => stored,
        };
    }

    private static string[]? IdsOrNull(IReadOnlyList<ReleaseId> ids) =>
        ids.Count == 0 ? null : [.. ids.Select(id => id.Value)];

    internal sealed record NamedText(
        [property: JsonPropertyName("name")] string Name,
        [property: JsonPropertyName("text")] string Text
    )
    {
        public static NamedText[]? AllOrNull(IReadOnlyList<InputChange> changes) =>
            changes.Count == 0 ? null : [.. changes.Select(change => new NamedText(change.Path, change.Text))];

        public InputChange ToChange() => new(Name, Text);
    }
}
