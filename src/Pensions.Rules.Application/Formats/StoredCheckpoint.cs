using System.Text.Json.Serialization;

namespace Pensions.Rules.Application.Formats;

/// <summary>A checkpoint as a job holds it, and as its file does.</summary>
internal sealed record StoredCheckpoint(
    [property: JsonPropertyName("position")] long Position,
    [property: JsonPropertyName("hash")] string Hash,
    [property: JsonPropertyName("at")] string? At,
    [property: JsonPropertyName("store")] StoredStore? Store
)
{
    public static StoredCheckpoint Of(Checkpoint checkpoint) =>
        new(
            checkpoint.Position.Value,
            checkpoint.Hash,
            checkpoint.At is { } time ? StoredTime.Write(time) : null,
            StoredStore.Of(checkpoint.Store)
        );

    public Checkpoint ToCheckpoint() =>
        new(new LedgerPosition(Position), Hash, At is null ? null : StoredTime.Read(At))
        {
            Store = Store?.ToIdentity(),
        };
}

internal sealed record StoredStore(
    [property: JsonPropertyName("id")] string Id,
    [property: JsonPropertyName("name")] string? Name,
    [property: JsonPropertyName("testCopy")] bool? TestCopy
)
{
    public static StoredStore? Of(StoreIdentity? store) =>
        store is null ? null : new(store.Id, store.Name, store.TestCopy);

    public StoreIdentity ToIdentity() => new(Id, Name) { TestCopy = TestCopy };
}
