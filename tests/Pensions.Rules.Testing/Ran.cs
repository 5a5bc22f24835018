namespace Pensions.Rules.Testing;

/// <summary>What a command did.</summary>
internal sealed record Ran(int Code, string Output, string Error)
{
    public JsonElement Json => JsonElement.Parse(Output);

    public Ran Expect(int code) =>
        Code == code
            ? this
            : throw new InvalidOperationException($"Expected exit code {code}, but it was {Code}.\n{Error}\n{Output}");
}

internal static class JsonPaths
{
    /// <summary>Follows a path like <c>outputs.charges.0.charge</c>.</summary>
    public static JsonElement Get(this JsonElement json, string path)
    {
        var at = json;
        foreach (var part in path.Split('.'))
        {
            var next =
                at.ValueKind == JsonValueKind.Array
                    ? at[int.Parse(part, CultureInfo.InvariantCulture)]
                    : at.Field(part);
            at = next ?? throw new InvalidOperationException($"No '{path}' in {json}");
        }

        return at;
    }

    public static decimal Number(this JsonElement json, string path) => json.Get(path).GetDecimal();

    /// <summary>One field of each item of a list.</summary>
    public static string[] Each(this JsonElement json, string list, string field) =>
        [.. json.Get(list).EnumerateArray().Select(item => item.Field(field)?.ToString() ?? "")];
}
