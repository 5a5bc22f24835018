namespace Pensions.Rules.Application.Calculations;

/// <summary>One value to set in a case.</summary>
/// <param name="Path">An input's name; or for a field of an item of a list, a path like <c>pay.2.amount</c>.</param>
/// <param name="Text">
/// The value as a person would type it, or a whole list as JSON. If it is empty, the input is removed.
/// </param>
public sealed record InputChange(string Path, string Text)
{
    /// <summary>A change whose value is given in JSON. Null removes the input.</summary>
    public static InputChange Of(string path, JsonElement value)
    {
        var text = value.ValueKind == JsonValueKind.Array ? JsonText.Canonical(value.WriteTo) : value.ToString();
        return new InputChange(path, text);
    }
}
