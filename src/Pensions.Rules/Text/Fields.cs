namespace Pensions.Rules.Text;

/// <summary>
/// One object of a hand-written JSON file. Every problem becomes a finding, so that all are reported at once, and
/// <see cref="RefuseOthers"/> makes sure that a misspelt field is never dropped.
/// </summary>
internal sealed class Fields
{
    /// <summary>Stands for the point before any field is read.</summary>
    public const string Start = "";

    private readonly List<Finding> findings;

    /// <summary>The fields asked for, in order.</summary>
    private readonly List<string> known = [];

    /// <summary>For each field asked for, and then for the unknown ones, how many findings came before it.</summary>
    private readonly List<int> findingsBefore = [];

    /// <summary>For some fields that do not belong, the sentence that says why.</summary>
    private readonly Dictionary<string, string> explanations = [];

    public Fields(JsonElement json, string? place, List<Finding> findings)
    {
        Json = json;
        Place = place;
        this.findings = findings;
        if (json.ValueKind != JsonValueKind.Object)
        {
            Error("wrong-form", "This must be an object in braces.");
        }
    }

    public JsonElement Json { get; }

    public string? Place { get; }

    public IReadOnlyList<Finding> Findings => findings;

    /// <summary>An object that keeps its findings to itself.</summary>
    public static Fields Apart(JsonElement json, string? place) => new(json, place, []);

    /// <summary>An object within this one, whose findings join this one's.</summary>
    public Fields Inner(JsonElement json, string? place = null) => new(json, place ?? Place, findings);

    public void Error(string code, string message) => findings.Add(Finding.Error(code, message) with { Step = Place });

    /// <summary>Lets the object have this field, in any form.</summary>
    public void Allow(string name)
    {
        if (!known.Contains(name))
        {
            known.Add(name);
            findingsBefore.Add(findings.Count);
        }
    }

    /// <summary>Gives the sentence to add if the object has this field, which does not belong in it.</summary>
    public void Explain(string name, string sentence) => explanations[name] = sentence;

    /// <summary>A field of any form. A JSON null counts as missing, here and below.</summary>
    public JsonElement? Any(string name)
    {
        Allow(name);
        return Json.Field(name);
    }

    public string? Text(string name) => OfKind(name, JsonValueKind.String, "text in quotes")?.GetString();

    /// <summary>Empty if it is missing, which is then reported.</summary>
    public string Required(string name)
    {
        var text = Text(name);
        var isBlank = text is not null && string.IsNullOrWhiteSpace(text);
        if (isBlank || Any(name) is null)
        {
            Error("missing-field", $"'{name}' is missing.");
        }

        return text ?? "";
    }

    public bool Flag(string name)
    {
        if (Any(name)?.ValueKind == JsonValueKind.False)
        {
            return false;
        }

        return OfKind(name, JsonValueKind.True, "true or false") is not null;
    }

    public decimal? Number(string name) =>
        OfKind(name, JsonValueKind.Number, "a number") is { } value ? NumberIn(value, name) : null;

    public decimal[] Numbers(string name)
    {
        var numbers = new List<decimal>();
        foreach (var item in List(name))
        {
            if (NumberIn(item, name) is { } number)
            {
                numbers.Add(number);
            }
        }

        return [.. numbers];
    }

    public LocalDate? Date(string name)
    {
        if (Text(name) is not { } text)
        {
            return null;
        }

        if (TypedDate.Read(text, out var date) is { } problem)
        {
            Error("wrong-form", $"'{name}': {problem}");
            return null;
        }

        return date;
    }

    /// <summary>The position of the field's value among <paramref name="words"/>.</summary>
    public int? Word(string name, params string[] words)
    {
        if (Text(name) is not { } text)
        {
            return null;
        }

        var index = Array.IndexOf(words, text);
        if (index < 0)
        {
            var suggestion = Spelling.DidYouMean(text, words);
            Error("wrong-form", $"'{name}' is {Show.Quoted(text)}, but must be {Show.Either(words)}.{suggestion}");
            return null;
        }

        return index;
    }

    public JsonElement[] List(string name) =>
        OfKind(name, JsonValueKind.Array, "a list in square brackets") is { } list ? [.. list.EnumerateArray()] : [];

    public string[] Texts(string name) => Array.ConvertAll(List(name), item => item.ToString());

    public JsonProperty[] Members(string name) =>
        OfKind(name, JsonValueKind.Object, "an object in braces") is { } members ? [.. members.EnumerateObject()] : [];

    /// <summary>Reports each field that has not been asked for. It comes after all the reading.</summary>
    public void RefuseOthers()
    {
        findingsBefore.Add(findings.Count);
        if (Json.ValueKind != JsonValueKind.Object)
        {
            return;
        }

        foreach (var field in Json.EnumerateObject())
        {
            if (!known.Contains(field.Name))
            {
                var suggestion = explanations.GetValueOrDefault(field.Name) ?? Spelling.DidYouMean(field.Name, known);
                Error("unknown-field", $"{Show.Quoted(field.Name)} is not a field here.{suggestion}");
            }
        }
    }

    /// <summary>
    /// For <see cref="Start"/> and each field asked for, how many findings there were once it had been read. It is
    /// empty if there are no findings.
    /// </summary>
    public Dictionary<string, int> CountFindingsThroughEachField()
    {
        var counts = new Dictionary<string, int>();
        if (findings.Count == 0)
        {
            return counts;
        }

        string[] points = [Start, .. known];
        for (var i = 0; i < points.Length; i++)
        {
            counts[points[i]] = i < findingsBefore.Count ? findingsBefore[i] : findings.Count;
        }

        return counts;
    }

    private decimal? NumberIn(JsonElement value, string name)
    {
        var text = value.GetRawText();
        if (value.ValueKind == JsonValueKind.Number && TypedNumber.ReadJson(text, out var number) is null)
        {
            return number;
        }

        Error("wrong-form", $"'{name}' needs a number of at most 28 digits, not {Show.Quoted(text)}.");
        return null;
    }

    private JsonElement? OfKind(string name, JsonValueKind kind, string form)
    {
        var value = Any(name);
        if (value is null || value.Value.ValueKind == kind)
        {
            return value;
        }

        Error("wrong-form", $"'{name}' must be {form}.");
        return null;
    }
}
