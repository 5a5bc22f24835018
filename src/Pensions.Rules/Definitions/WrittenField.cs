using Pensions.Rules.Text;

namespace Pensions.Rules.Definitions;

/// <summary>One field of a part of a workflow, as its author wrote it.</summary>
/// <param name="Text">A text without its quotes, or any other value as JSON with no white space.</param>
internal sealed record WrittenField(string Name, string Text)
{
    public static string TextOf(JsonElement value) =>
        value.ValueKind == JsonValueKind.String ? value.GetString()! : JsonText.Compact(value.WriteTo);
}
