using Pensions.Rules.Text;

namespace Pensions.Rules.Runtime.Inputs;

/// <summary>A case as it was given: names and untyped values, from JSON, a form, the command line or a row.</summary>
internal sealed class RawCase(int capacity = 8)
{
    public const string ReferenceName = "reference";

    /// <summary>The code of a problem that leaves nothing else worth reporting.</summary>
    public const string Unreadable = "unreadable";

    /// <summary>One item past the limit is kept, so that the list is refused rather than cut short.</summary>
    private const int MostItemsKept = Limits.ListItems + 1;

    public List<NamedValue> Values { get; } = new(capacity);

    public string? Reference { get; set; }

    public DecimalMark Mark { get; init; }

    /// <summary>What its reader found wrong, which makes the case invalid.</summary>
    public List<Notice>? Problems { get; private set; }

    public RawValue? this[string name]
    {
        get
        {
            foreach (var given in Values)
            {
                if (given.Name == name)
                {
                    return given.Value;
                }
            }

            return null;
        }
    }

    /// <param name="nameLine">False for a text that is one line of a file, whose own line number would mislead.</param>
    public static RawCase Parse(string json, string place, bool nameLine = true)
    {
        if (json.Length > Limits.CaseBytes)
        {
            throw TooLarge(place);
        }

        return FromJson(JsonText.Parse(json, place, nameLine));
    }

    public static PensionsException TooLarge(string place) =>
        PensionsException.Refused($"{place}: a case may be at most {Limits.CaseBytes / 1024 / 1024} MB.");

    /// <param name="isItem">It is an item of a list, and so has no reference.</param>
    public static RawCase FromJson(JsonElement json, bool isItem = false)
    {
        var raw = new RawCase();
        if (json.ValueKind != JsonValueKind.Object)
        {
            var subject = isItem ? "An item of a list" : "A case";
            return raw.Refuse(Unreadable, $"{subject} must be a JSON object of names and values.");
        }

        foreach (var field in json.EnumerateObject())
        {
            if (field.Value.ValueKind == JsonValueKind.Null)
            {
                continue;
            }

            var name = field.Name;
            var value = ValueOf(field.Value);
            if (isItem || name != ReferenceName)
            {
                raw.Values.Add(new NamedValue(name, value));
            }
            else if (value.Text is null)
            {
                raw.Refuse("wrong-type", "The reference must be text.", ReferenceName);
            }
            else
            {
                raw.SetReference(value.Text);
            }
        }

        return raw;
    }

    public RawCase Refuse(string code, string message, string? input = null)
    {
        Problems ??= [];
        Problems.Add(new Notice(code, message, Paragraph: null, input));
        return this;
    }

    /// <summary>Sets or replaces values. <c>pay.2.amount</c> is a field of the second item of a list.</summary>
    public RawCase With(IEnumerable<(string Path, string Text)> changes)
    {
        foreach (var change in changes)
        {
            Set(change.Path, change.Text);
        }

        return this;
    }

    /// <summary>The same for two cases that differ only in order, spacing or trailing zeros.</summary>
    public string Canonical() => JsonText.Canonical(WriteCanonical);

    private static RawValue ValueOf(JsonElement json) =>
        json.ValueKind switch
        {
            JsonValueKind.String => new RawValue(json.GetString()),
            JsonValueKind.Number => new RawValue(json.GetRawText(), IsNumber: true),
            JsonValueKind.True or JsonValueKind.False => new RawValue(json.GetRawText()),
            JsonValueKind.Array => new RawValue(null, Items: ItemsOf(json)),
            _ => default,
        };

    private static List<RawCase> ItemsOf(JsonElement list) =>
        [.. list.EnumerateArray().Take(MostItemsKept).Select(item => FromJson(item, isItem: true))];

    private static string? CanonicalText(RawValue value)
    {
        if (value.Items is { } items)
        {
            return string.Concat(items.Select(item => item.Canonical()));
        }

        if (value.IsNumber && TypedNumber.ReadJson(value.Text!, out var number) is null)
        {
            return Show.Number(number);
        }

        return value.Text;
    }

    /// <summary>Null unless the text is a whole number from 1.</summary>
    private static int? ItemNumber(string digits) =>
        int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number > 0
            ? number
            : null;

    private void WriteCanonical(Utf8JsonWriter json)
    {
        json.WriteStartArray();
        json.WriteStringValue(Reference);
        foreach (var given in Values.OrderBy(given => given.Name, StringComparer.Ordinal))
        {
            json.WriteStringValue(given.Name);
            json.WriteStringValue(CanonicalText(given.Value));
        }

        json.WriteEndArray();
    }

    private void Set(string path, string text)
    {
        if (path == ReferenceName)
        {
            SetReference(text);
        }
        else if (path.Split('.') is [var list, var digits, var field] && ItemNumber(digits) is { } number)
        {
            ItemOf(list, number).Replace(field, new RawValue(text));
        }
        else
        {
            var isJsonList = text.StartsWith("[{", StringComparison.Ordinal) || text == "[]";
            Replace(path, isJsonList ? ValueOf(JsonText.Parse(text, path)) : new RawValue(text));
        }
    }

    private void SetReference(string text) => Reference = string.IsNullOrWhiteSpace(text) ? null : text.Trim();

    /// <summary>Makes the list, and the items up to this one, if need be.</summary>
    private RawCase ItemOf(string list, int number)
    {
        var items = this[list]?.Items;
        if (items is null)
        {
            items = [];
            Replace(list, new RawValue(null, Items: items));
        }

        while (items.Count < Math.Min(number, MostItemsKept))
        {
            items.Add(new RawCase());
        }

        return items[Math.Min(number, items.Count) - 1];
    }

    private void Replace(string name, RawValue value)
    {
        Values.RemoveAll(given => given.Name == name);
        Values.Add(new NamedValue(name, value));
    }
}
