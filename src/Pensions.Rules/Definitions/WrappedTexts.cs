using Pensions.Rules.Text;

namespace Pensions.Rules.Definitions;

/// <summary>
/// JSON cannot break a text across lines, so in language 2 a long one may be a list of its lines.
/// </summary>
internal static class WrappedTexts
{
    private static readonly string[] FieldsThatWrap =
    [
        "description",
        "guidance",
        "hint",
        "message",
        "ifMissing",
        "be",
        "when",
        "invalid",
        "until",
    ];

    /// <summary>The same workflow, with each such list made one text by a space between its lines.</summary>
    public static JsonElement Join(JsonElement workflow) =>
        JsonElement.Parse(JsonText.Compact(json => Write(json, workflow)));

    private static void Write(Utf8JsonWriter json, JsonElement value)
    {
        switch (value.ValueKind)
        {
            case JsonValueKind.Object:
                json.WriteStartObject();
                foreach (var field in value.EnumerateObject())
                {
                    WriteField(json, field);
                }

                json.WriteEndObject();
                break;
            case JsonValueKind.Array:
                json.WriteStartArray();
                foreach (var item in value.EnumerateArray())
                {
                    Write(json, item);
                }

                json.WriteEndArray();
                break;
            default:
                value.WriteTo(json);
                break;
        }
    }

    private static void WriteField(Utf8JsonWriter json, JsonProperty field)
    {
        json.WritePropertyName(field.Name);
        if (FieldsThatWrap.Contains(field.Name) && IsListOfTexts(field.Value))
        {
            json.WriteStringValue(string.Join(' ', field.Value.EnumerateArray()));
        }
        else
        {
            Write(json, field.Value);
        }
    }

    private static bool IsListOfTexts(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array
        && value.EnumerateArray().All(line => line.ValueKind == JsonValueKind.String);
}
