using System.Text.Json.Serialization;

namespace Pensions.Rules.Application.Formats;

/// <summary>A checkpoint as a job holds it, and as its file does.</summary>
internal sealed record StoredCheckpoint(
    [property: JsonPropertyName("position")] long Position,
    [property: JsonPropertyName("hash")] string Hash,
    [property: JsonPropertyName("at")] string? At
)
{
    public static StoredCheckpoint Of(Checkpoint checkpoint) =>
        new(checkpoint.Position.Value, checkpoint.Hash, checkpoint.At is { } time ? StoredTime.Write(time) : null);

    public Checkpoint ToCheckpoint() =>
        new(new LedgerPosition(Position), Hash, At is null ? null : StoredTime.Read(At));
}
