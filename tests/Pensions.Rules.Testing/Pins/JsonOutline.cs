using System.Runtime.InteropServices;

namespace Pensions.Rules.Testing.Pins;

/// <summary>
/// Indents JSON for a snapshot. Names and values are copied byte for byte, so that the order of fields, the escapes in
/// text and the trailing zeros of numbers are all held.
/// </summary>
internal sealed class JsonOutline
{
    private const int LongestWholeList = 8;
    private const int ItemsAlwaysKept = 2;

    /// <summary>Fields that say what sort of item this is. A shortened list keeps one of each sort.</summary>
    private static readonly string[] SortingFields = ["kind", "code", "status", "type", "outcome"];

    private readonly StringBuilder text = new();
    private readonly bool shortensLists;

    private JsonOutline(bool shortensLists) => this.shortensLists = shortensLists;

    public static string Whole(JsonElement json) => new JsonOutline(shortensLists: false).Outline(json);

    /// <summary>A long list keeps its first items, and each later one that shows something new.</summary>
    public static string Shortened(JsonElement json) => new JsonOutline(shortensLists: true).Outline(json);

    /// <summary>The JSON with no white space between its tokens.</summary>
    public static string OnOneLine(JsonElement json)
    {
        if (json.ValueKind == JsonValueKind.Array)
        {
            return "[" + string.Join(',', json.EnumerateArray().Select(OnOneLine)) + "]";
        }

        if (json.ValueKind == JsonValueKind.Object)
        {
            var fields = json.EnumerateObject().Select(field => $"{QuotedName(field)}:{OnOneLine(field.Value)}");
            return "{" + string.Join(',', fields) + "}";
        }

        return json.GetRawText();
    }

    private static string QuotedName(JsonProperty field) =>
        $"\"{Encoding.UTF8.GetString(JsonMarshal.GetRawUtf8PropertyName(field))}\"";

    private static IEnumerable<string> Features(JsonElement json, string path)
    {
        if (json.ValueKind == JsonValueKind.Array)
        {
            return json.EnumerateArray().SelectMany(item => Features(item, path + "[]"));
        }

        if (json.ValueKind == JsonValueKind.Object)
        {
            return json.EnumerateObject().SelectMany(field => Features(field, path));
        }

        return [$"{path} {json.ValueKind}"];
    }

    private static IEnumerable<string> Features(JsonProperty field, string path)
    {
        var saysWhatSort = SortingFields.Contains(field.Name) && field.Value.ValueKind == JsonValueKind.String;
        return saysWhatSort ? [$"{path}.{field.Name} {field.Value}"] : Features(field.Value, $"{path}.{field.Name}");
    }

    private string Outline(JsonElement json)
    {
        WriteValue(json, depth: 0);
        return text.ToString();
    }

    private void WriteValue(JsonElement json, int depth)
    {
        if (json.ValueKind == JsonValueKind.Object && json.GetPropertyCount() > 0)
        {
            WriteObject(json, depth);
        }
        else if (json.ValueKind == JsonValueKind.Array && json.GetArrayLength() > 0)
        {
            WriteList(json, depth);
        }
        else
        {
            text.Append(OnOneLine(json));
        }
    }

    private void WriteObject(JsonElement json, int depth)
    {
        var separator = '{';
        foreach (var field in json.EnumerateObject())
        {
            text.Append(separator);
            StartLine(depth + 1);
            text.Append(QuotedName(field)).Append(": ");
            WriteValue(field.Value, depth + 1);
            separator = ',';
        }

        StartLine(depth);
        text.Append('}');
    }

    private void WriteList(JsonElement json, int depth)
    {
        var items = ItemsToShow(json);
        var separator = '[';
        foreach (var item in items)
        {
            text.Append(separator);
            StartLine(depth + 1);
            WriteValue(item, depth + 1);
            separator = ',';
        }

        var leftOut = json.GetArrayLength() - items.Count;
        if (leftOut > 0)
        {
            StartLine(depth + 1);
            text.Append(CultureInfo.InvariantCulture, $"... and {leftOut} more like these");
        }

        StartLine(depth);
        text.Append(']');
    }

    private List<JsonElement> ItemsToShow(JsonElement list)
    {
        if (!shortensLists || list.GetArrayLength() <= LongestWholeList)
        {
            return [.. list.EnumerateArray()];
        }

        var shown = new List<JsonElement>();
        var seen = new HashSet<string>();
        foreach (var item in list.EnumerateArray())
        {
            var seenBefore = seen.Count;
            seen.UnionWith(Features(item, ""));
            if (shown.Count < ItemsAlwaysKept || seen.Count > seenBefore)
            {
                shown.Add(item);
            }
        }

        return shown;
    }

    private void StartLine(int depth) => text.Append('\n').Append(' ', 2 * depth);
}
