using Pensions.Rules.Text;

namespace Pensions.Rules.Runtime.Inputs;

/// <summary>One value of a case, before anything is known of its type.</summary>
/// <param name="IsNumber">It came as a JSON or Excel number, so its text is exact and has no separators.</param>
/// <param name="Items">Set for a list. With no text either, the value has a form that no input takes.</param>
internal readonly record struct RawValue(string? Text, bool IsNumber = false, List<RawCase>? Items = null);

/// <summary>A case as it was given: names and untyped values, from JSON, a form, the command line or a row.</summary>
internal sealed class RawCase(int capacity = 8)
{
    public const string ReferenceName = "reference";

    /// <summary>The code of a problem that leaves nothing else worth reporting.</summary>
    public const string Unreadable = "unreadable";

    public List<(string Name, RawValue Value)> Values { get; } = new(capacity);

    public string? Reference { get; set; }

    public DecimalMark Mark { get; init; }

    /// <summary>What its reader found wrong, which makes the case invalid.</summary>
    public List<Notice>? Problems { get; private set; }

    public RawValue? this[string name]
    {
        get
        {
            foreach (var (given, value) in Values)
            {
                if (given == name)
                    return value;
            }

            return null;
        }
    }

    public static RawCase Parse(string json, string place) =>
        json.Length > Limits.CaseBytes ? throw TooLarge(place) : FromJson(JsonText.Parse(json, place));

    public static PensionsException TooLarge(string place) =>
        PensionsException.Refused($"{place}: a case may be at most {Limits.CaseBytes / 1024 / 1024} MB.");

    public static RawCase FromJson(JsonElement json, bool isItem = false)
    {
        var raw = new RawCase();
        if (json.ValueKind != JsonValueKind.Object)
            return raw.Refuse(
                Unreadable,
                $"{(isItem ? "An item of a list" : "A case")} must be a JSON object of names and values."
            );
        foreach (var field in json.EnumerateObject())
        {
            var (name, value) = (field.Name, ValueOf(field.Value));
            if (field.Value.ValueKind == JsonValueKind.Null)
                continue;
            if (isItem || name != ReferenceName)
                raw.Values.Add((name, value));
            else if (value.Text is null)
                raw.Refuse("wrong-type", "The reference must be text.", ReferenceName);
            else
                raw.Reference = value.Text.Trim() is { Length: > 0 } reference ? reference : null;
        }

        return raw;
    }

    public RawCase Refuse(string code, string message, string? input = null)
    {
        (Problems ??= []).Add(new Notice(code, message, null, input));
        return this;
    }

    /// <summary>Sets or replaces values. <c>pay.2.amount</c> is a field of the second item of a list.</summary>
    public RawCase With(IEnumerable<(string Path, string Text)> changes)
    {
        foreach (var (path, text) in changes)
            Set(path, text);
        return this;
    }

    private void Set(string path, string text)
    {
        if (path == ReferenceName)
        {
            Reference = text.Trim() is { Length: > 0 } reference ? reference : null;
        }
        else if (
            path.Split('.') is [var list, var digits, var field]
            && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            && number > 0
        )
        {
            if (this[list]?.Items is not { } items)
                Replace(list, new RawValue(null, Items: items = []));
            while (items.Count < Math.Min(number, Limits.ListItems + 1))
                items.Add(new RawCase());
            items[Math.Min(number, items.Count) - 1].Replace(field, new RawValue(text));
        }
        else
        {
            Replace(
                path,
                text.StartsWith("[{", StringComparison.Ordinal) || text == "[]"
                    ? ValueOf(JsonText.Parse(text, path))
                    : new RawValue(text)
            );
        }
    }

    /// <summary>The same for two cases that differ only in order, spacing or trailing zeros.</summary>
    public string Canonical() =>
        JsonText.Canonical(json =>
        {
            json.WriteStartArray();
            json.WriteStringValue(Reference);
            foreach (var (name, value) in Values.OrderBy(given => given.Name, StringComparer.Ordinal))
            {
                json.WriteStringValue(name);
                json.WriteStringValue(
                    value.Items is { } items ? string.Concat(items.Select(item => item.Canonical()))
                    : value.IsNumber && TypedNumber.ReadJson(value.Text!, out var number) is null ? Show.Number(number)
                    : value.Text
                );
            }

            json.WriteEndArray();
        });

    private static RawValue ValueOf(JsonElement json) =>
        json.ValueKind switch
        {
            JsonValueKind.String => new RawValue(json.GetString()),
            JsonValueKind.Number => new RawValue(json.GetRawText(), IsNumber: true),
            JsonValueKind.True or JsonValueKind.False => new RawValue(json.GetRawText()),
            JsonValueKind.Array => new RawValue(
                null,
                Items:
                [
                    .. json.EnumerateArray().Take(Limits.ListItems + 1).Select(item => FromJson(item, isItem: true)),
                ]
            ),
            _ => default,
        };

    private void Replace(string name, RawValue value)
    {
        Values.RemoveAll(given => given.Name == name);
        Values.Add((name, value));
    }
}
