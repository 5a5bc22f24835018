using System.Buffers;
using System.Security.Cryptography;
using System.Text.Encodings.Web;

namespace Pensions.Rules.Text;

/// <summary>JSON that people wrote, and JSON that is hashed.</summary>
internal static class JsonText
{
    /// <summary>Leaves £ and the like as they are. What it writes is never placed in a page unencoded.</summary>
    public static readonly JsonWriterOptions Readable = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        SkipValidation = true,
        NewLine = "\n",
    };

    private static readonly JsonDocumentOptions Forgiving = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        AllowDuplicateProperties = false,
    };

    /// <summary>Allows comments and trailing commas. A repeated name is refused, since either value could be meant.</summary>
    public static JsonElement Parse(string text, string place)
    {
        try
        {
            var root = JsonElement.Parse(text.TrimStart('\uFEFF'), Forgiving);
            if (text.Contains("\\ud", StringComparison.OrdinalIgnoreCase))
                Canonical(root.WriteTo); // Throws on half a surrogate pair.
            return root;
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException or ArgumentException)
        {
            var line = e is JsonException { LineNumber: { } number } ? $", line {number + 1}" : "";
            throw PensionsException.Refused(
                $"{place}{line}: this is not valid JSON. {Show.OneLine(e.Message.Split(" LineNumber")[0])}"
            );
        }
    }

    /// <summary>No white space, and everything but plain ASCII escaped, so the bytes do not depend on a Unicode version.</summary>
    public static string Canonical(Action<Utf8JsonWriter> write) => Write(write, default);

    public static string Indented(Action<Utf8JsonWriter> write) =>
        Write(write, Readable with { Indented = true }) + "\n";

    public static string Sha256(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    public static JsonElement? Field(this JsonElement json, string name) =>
        json.ValueKind == JsonValueKind.Object
        && json.TryGetProperty(name, out var value)
        && value.ValueKind != JsonValueKind.Null
            ? value
            : null;

    public static string? Text(this JsonElement json, string name) =>
        json.Field(name) is { ValueKind: JsonValueKind.String } value ? value.GetString() : null;

    public static IEnumerable<JsonElement> Items(this JsonElement json, string name) =>
        json.Field(name) is { ValueKind: JsonValueKind.Array } list ? list.EnumerateArray() : [];

    public static string[] Texts(this JsonElement json, string name) =>
        [.. json.Items(name).Select(item => item.ToString())];

    public static void WriteIfAny(this Utf8JsonWriter json, string name, string? value)
    {
        if (value is not null)
            json.WriteString(name, value);
    }

    public static void WriteTexts(this Utf8JsonWriter json, string name, IEnumerable<string> values)
    {
        json.WriteStartArray(name);
        foreach (var value in values)
            json.WriteStringValue(value);
        json.WriteEndArray();
    }

    private static string Write(Action<Utf8JsonWriter> write, JsonWriterOptions options)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, options))
            write(json);
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }
}
