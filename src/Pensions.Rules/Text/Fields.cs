namespace Pensions.Rules.Text;

/// <summary>
/// One object of a hand-written JSON file. Every problem becomes a finding, so that all are reported at once, and
/// <see cref="RefuseOthers"/> makes sure that a misspelt field is never dropped.
/// </summary>
internal sealed class Fields
{
    private readonly List<Finding> findings;
    private readonly HashSet<string> known = [];

    public Fields(JsonElement json, string? place, List<Finding> findings)
    {
        (Json, Place, this.findings) = (json, place, findings);
        if (json.ValueKind != JsonValueKind.Object)
            Error("wrong-form", "This must be an object in braces.");
    }

    public JsonElement Json { get; }

    public string? Place { get; }

    public void Error(string code, string message) => findings.Add(Finding.Error(code, message) with { Step = Place });

    public Fields Inner(JsonElement json, string? place = null) => new(json, place ?? Place, findings);

    public JsonElement? Any(string name)
    {
        known.Add(name);
        return Json.Field(name);
    }

    public string? Text(string name) => Of(name, JsonValueKind.String, "text in quotes")?.GetString();

    public string Required(string name)
    {
        var text = Text(name);
        if (Any(name) is null || text?.Trim().Length == 0)
            Error("missing-field", $"'{name}' is missing.");
        return text ?? "";
    }

    public bool Flag(string name) =>
        Any(name)?.ValueKind != JsonValueKind.False && Of(name, JsonValueKind.True, "true or false") is not null;

    public decimal? Number(string name) =>
        Of(name, JsonValueKind.Number, "a number") is { } value ? NumberIn(value, name) : null;

    public decimal? NumberIn(JsonElement value, string name)
    {
        if (value.ValueKind == JsonValueKind.Number && TypedNumber.ReadJson(value.GetRawText(), out var number) is null)
            return number;
        Error("wrong-form", $"'{name}' needs a number of at most 28 digits, not {Show.Quoted(value.GetRawText())}.");
        return null;
    }

    public LocalDate? Date(string name)
    {
        if (Text(name) is not { } text)
            return null;
        if (TypedDate.Read(text, out var date) is not { } problem)
            return date;
        Error("wrong-form", $"'{name}': {problem}");
        return null;
    }

    /// <summary>The position of the field's value among <paramref name="words"/>.</summary>
    public int? Word(string name, params string[] words)
    {
        if (Text(name) is not { } text)
            return null;
        if (Array.IndexOf(words, text) is >= 0 and var index)
            return index;
        Error(
            "wrong-form",
            $"'{name}' is {Show.Quoted(text)}, but must be {Show.Either(words)}.{Spelling.DidYouMean(text, words)}"
        );
        return null;
    }

    public JsonElement[] List(string name) =>
        Of(name, JsonValueKind.Array, "a list in square brackets") is { } list ? [.. list.EnumerateArray()] : [];

    public string[] Texts(string name) => [.. List(name).Select(item => item.ToString())];

    public JsonProperty[] Members(string name) =>
        Of(name, JsonValueKind.Object, "an object in braces") is { } members ? [.. members.EnumerateObject()] : [];

    public void RefuseOthers()
    {
        if (Json.ValueKind != JsonValueKind.Object)
            return;
        foreach (var field in Json.EnumerateObject())
        {
            if (!known.Contains(field.Name))
                Error(
                    "unknown-field",
                    $"{Show.Quoted(field.Name)} is not a field here.{Spelling.DidYouMean(field.Name, known)}"
                );
        }
    }

    private JsonElement? Of(string name, JsonValueKind kind, string form)
    {
        var value = Any(name);
        if (value is null || value.Value.ValueKind == kind)
            return value;
        Error("wrong-form", $"'{name}' must be {form}.");
        return null;
    }
}
