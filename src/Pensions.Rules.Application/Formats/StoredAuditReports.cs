using System.Text.Json.Serialization;

namespace Pensions.Rules.Application.Formats;

internal sealed record StoredReplayReport(
    [property: JsonPropertyName("checked")] long Checked,
    [property: JsonPropertyName("erased")] long Erased,
    [property: JsonPropertyName("differ")] long Differ,
    [property: JsonPropertyName("differing")] List<string> Differing,
    [property: JsonPropertyName("differences")] List<StoredReplayDifference> Differences
)
{
    public static StoredReplayReport Of(ReplayReport report) =>
        new(
            report.Checked,
            report.Erased,
            report.Differ,
            [.. report.Differing.Select(id => id.Value)],
            [.. report.Differences.Select(StoredReplayDifference.Of)]
        );

    public ReplayReport ToReport() =>
        new(
            Checked,
            Erased,
            Differ,
            Differing.ConvertAll(id => new RecordId(id)),
            Differences.ConvertAll(each => each.ToReport())
        );
}

internal sealed record StoredReplayDifference(
    [property: JsonPropertyName("id")] string Id,
    [property: JsonPropertyName("step")] string Step,
    [property: JsonPropertyName("recorded")] string? Recorded,
    [property: JsonPropertyName("replayed")] string? Replayed,
    [property: JsonPropertyName("recordedEngine")] string? RecordedEngine,
    [property: JsonPropertyName("replayedEngine")] string ReplayedEngine
)
{
    public static StoredReplayDifference Of(ReplayDifference found) =>
        new(found.Id.Value, found.Step, found.Recorded, found.Replayed, found.RecordedEngine, found.ReplayedEngine);

    public ReplayDifference ToReport() =>
        new(new RecordId(Id), Step, Recorded, Replayed, RecordedEngine, ReplayedEngine);
}

internal sealed record StoredVerifyReport(
    [property: JsonPropertyName("ok")] bool Ok,
    [property: JsonPropertyName("entries")] long Entries,
    [property: JsonPropertyName("records")] long Records,
    [property: JsonPropertyName("erased")] long Erased,
    [property: JsonPropertyName("releases")] long Releases,
    [property: JsonPropertyName("head")] StoredCheckpoint? Head,
    [property: JsonPropertyName("checkpoints")] int Checkpoints,
    [property: JsonPropertyName("firstBad")] StoredFlaw? FirstBad,
    [property: JsonPropertyName("warnings")] IReadOnlyList<string> Warnings
)
{
    public static StoredVerifyReport Of(VerifyReport report) =>
        new(
            report.Ok,
            report.Entries,
            report.Records,
            report.Erased,
            report.Releases,
            report.Head is null ? null : StoredCheckpoint.Of(report.Head with { Store = null }),
            report.Checkpoints,
            report.FirstBad is null ? null : StoredFlaw.Of(report.FirstBad),
            report.Warnings
        );

    public VerifyReport ToReport() =>
        new(Ok, Entries, Records, Erased, Releases, Head?.ToCheckpoint(), Checkpoints, FirstBad?.ToReport(), Warnings);
}

internal sealed record StoredFlaw(
    [property: JsonPropertyName("position")] long? Position,
    [property: JsonPropertyName("id")] string? Id,
    [property: JsonPropertyName("problem")] string Problem,
    [property: JsonPropertyName("otherStore")] StoredStore? OtherStore
)
{
    public static StoredFlaw Of(Flaw flaw) =>
        new(flaw.Position?.Value, flaw.Id?.Value, flaw.Problem, StoredStore.Of(flaw.OtherStore));

    public Flaw ToReport() =>
        Flaw.At(Position, RecordId.OrNull(Id), Problem) with
        {
            OtherStore = OtherStore?.ToIdentity(),
        };
}
