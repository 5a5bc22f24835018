using System.Text.Json.Nodes;

namespace Pensions.Rules.Tests.Phrasing;

/// <summary>Small changes to one value of a workflow's JSON. Many will leave the workflow in error.</summary>
internal static class JsonChanges
{
    /// <summary>In each, <c>#</c> is the text as it was.</summary>
    private static readonly string[] OfText =
    [
        "#x",
        "(#) + 1",
        "not (#)",
        "#.Distinct()",
        "2 * #",
        "on",
        "ends",
        "pension",
        "refer",
        "falls",
        "rises",
        "band",
    ];

    /// <summary>Every text, number and flag.</summary>
    public static List<JsonNode> LeavesOf(JsonNode node) =>
        node switch
        {
            JsonObject members => [.. members.SelectMany(member => LeavesOf(member.Value!))],
            JsonArray items => [.. items.SelectMany(item => LeavesOf(item!))],
            _ => [node],
        };

    /// <summary>Copies of the whole workflow: without the leaf, and then with other values in its place.</summary>
    public static IEnumerable<JsonNode> Of(JsonNode workflow, string path)
    {
        yield return Changed(workflow, path, Remove);
        foreach (var other in Others(LeafAt(workflow, path)))
        {
            yield return Changed(workflow, path, leaf => leaf.ReplaceWith(other));
        }
    }

    public static JsonNode LeafAt(JsonNode workflow, string path) =>
        LeavesOf(workflow).Single(leaf => leaf.GetPath() == path);

    private static JsonNode Changed(JsonNode workflow, string path, Action<JsonNode> change)
    {
        var copy = workflow.DeepClone();
        change(LeafAt(copy, path));
        return copy;
    }

    private static void Remove(JsonNode leaf)
    {
        if (leaf.Parent is JsonArray items)
        {
            items.Remove(leaf);
        }
        else
        {
            leaf.Parent!.AsObject().Remove(leaf.GetPropertyName());
        }
    }

    private static IEnumerable<JsonNode> Others(JsonNode leaf) =>
        leaf.GetValueKind() switch
        {
            JsonValueKind.Number => [(decimal)leaf + 1],
            JsonValueKind.String => OfText
                .Select(pattern => pattern.Replace("#", (string)leaf!))
                .Where(text => text != (string)leaf!)
                .Select(text => (JsonNode)text),
            _ => [],
        };
}
