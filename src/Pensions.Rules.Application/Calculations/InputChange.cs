namespace Pensions.Rules.Application.Calculations;

/// <summary>One value to set in a case.</summary>
/// <param name="Path">An input's name; or for a field of an item of a list, a path like <c>pay.2.amount</c>.</param>
/// <param name="Text">
/// The value as a person would type it, or a whole list as JSON. If it is empty, the input is removed.
/// </param>
public sealed record InputChange(string Path, string Text)
{
    /// <summary>Reads <c>name=value</c>, and refuses anything else.</summary>
    /// <param name="text">What was typed.</param>
    /// <param name="place">What to call it if it is refused.</param>
    public static InputChange Parse(string text, string place) =>
        text.Split('=', 2) is [var name, var value]
            ? new InputChange(name.Trim(), value)
            : throw PensionsException.Refused($"{place} {Show.Quoted(text)}: write it as name=value.");

    /// <summary>A change whose value is given in JSON. Null removes the input.</summary>
    public static InputChange Of(string path, JsonElement value)
    {
        var text = value.ValueKind == JsonValueKind.Array ? JsonText.Canonical(value.WriteTo) : value.ToString();
        return new InputChange(path, text);
    }
}
