using System.Text.Json.Serialization;
using Pensions.Rules.Files.Cases;

namespace Pensions.Rules.Files.Failed;

/// <summary>
/// A batch's failed cases until someone asks for a file of them: the layout on the first line, and then a case on each.
/// An erasure can edit this safely, as it could not a user's own file.
/// </summary>
internal static class FailedCases
{
    private static JsonSerializerOptions Options =>
        field ??= new()
        {
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault,
            Encoder = JsonText.Readable.Encoder,
        };

    public static void Start(Stream stream, SourceLayout layout) => WriteLine(stream, layout);

    public static void Add(Stream stream, FailedCase failed) => WriteLine(stream, failed);

    /// <summary>The cases are read from the stream as they are asked for, and only once.</summary>
    public static Opened Open(Stream stream)
    {
        stream.Position = 0;
        var reader = new StreamReader(stream);
        return new Opened(JsonSerializer.Deserialize<SourceLayout>(reader.ReadLine()!, Options)!, CasesIn(reader));
    }

    private static IEnumerable<FailedCase> CasesIn(StreamReader reader)
    {
        while (reader.ReadLine() is { } line)
        {
            yield return JsonSerializer.Deserialize<FailedCase>(line, Options)!;
        }
    }

    private static void WriteLine<T>(Stream stream, T value)
    {
        stream.Write(JsonSerializer.SerializeToUtf8Bytes(value, Options));
        stream.Write("\n"u8);
    }

    internal sealed record Opened(SourceLayout Layout, IEnumerable<FailedCase> Cases);
}
