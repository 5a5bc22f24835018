using System.Runtime.InteropServices;
using Pensions.Rules.Text;

namespace Pensions.Rules.Definitions;

/// <summary>
/// How one part of a workflow was written: where it is, its fields, and what is wrong with their form.
/// </summary>
internal sealed class WrittenPart
{
    private readonly JsonElement json;
    private readonly Dictionary<string, int> mistakesThrough;

    private WrittenPart(Fields read, bool refuseOthers)
    {
        json = read.Json;
        Place = read.Place;
        if (refuseOthers)
        {
            read.RefuseOthers();
        }

        mistakesThrough = read.CountFindingsThroughEachField();
        Mistakes = [.. read.Findings];
    }

    /// <summary>Such as <c>step 'age'</c>; null for the workflow as a whole.</summary>
    public string? Place { get; }

    public JsonElement Json => json;

    /// <summary>
    /// Fields that are missing or of the wrong form, in the order of reading; then those that are unknown.
    /// </summary>
    public IReadOnlyList<Finding> Mistakes { get; }

    /// <summary>In the author's order. Only a comparison needs them, so they are put into text on first use.</summary>
    public IReadOnlyList<WrittenField> Fields => field ??= FieldsOf(json);

    /// <summary>The length of its JSON, in bytes.</summary>
    public int Size => JsonMarshal.GetRawUtf8Value(json).Length;

    /// <summary>For a part whose fields have all been read, so that any other is a mistake.</summary>
    public static WrittenPart Of(Fields read) => new(read, refuseOthers: true);

    /// <summary>For a part of no known kind, where there is no telling which fields belong.</summary>
    public static WrittenPart OfUnknownKind(Fields read) => new(read, refuseOthers: false);

    /// <summary>How many of the mistakes lie in this field or before it.</summary>
    /// <param name="field">Or <see cref="Text.Fields.Start"/>, for those before any field.</param>
    public int MistakesThrough(string field) => mistakesThrough.GetValueOrDefault(field);

    private static IReadOnlyList<WrittenField> FieldsOf(JsonElement part)
    {
        if (part.ValueKind != JsonValueKind.Object)
        {
            return [];
        }

        return
        [
            .. part.EnumerateObject().Select(field => new WrittenField(field.Name, WrittenField.TextOf(field.Value))),
        ];
    }
}
