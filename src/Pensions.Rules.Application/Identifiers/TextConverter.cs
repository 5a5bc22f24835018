using System.Text.Json.Serialization;

namespace Pensions.Rules.Application;

/// <summary>Writes a value as the JSON string that its <see cref="object.ToString"/> gives.</summary>
internal abstract class TextConverter<T> : JsonConverter<T>
    where T : struct
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        FromText(reader.GetString() ?? throw new JsonException("It cannot be null."));

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WriteStringValue(ToText(value));

    protected abstract T FromText(string text);

    protected virtual string? ToText(T value) => value.ToString();
}
