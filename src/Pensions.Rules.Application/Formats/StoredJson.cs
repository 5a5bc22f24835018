using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Pensions.Rules.Application.Formats;

/// <summary>
/// Reads and writes the store's working state: jobs and sign-ins. Its types name each of their fields, so that nothing
/// that is renamed in the code can change what is stored.
/// </summary>
internal static class StoredJson
{
    private static JsonSerializerOptions Options =>
        field ??= new()
        {
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            // A node must not half understand a job that a later version queued.
            UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
            AllowDuplicateProperties = false,
            Encoder = JsonText.Readable.Encoder,
            TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
        };

    public static string Write<T>(T stored) => JsonSerializer.Serialize(stored, Options);

    public static T Read<T>(string json) => JsonSerializer.Deserialize<T>(json, Options)!;

    /// <summary>Whether an error is one that reading JSON of the wrong shape gives.</summary>
    public static bool IsMalformed(Exception error) =>
        error is JsonException or FormatException or InvalidOperationException or KeyNotFoundException;
}
