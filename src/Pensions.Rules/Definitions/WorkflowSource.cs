using Pensions.Rules.Text;

namespace Pensions.Rules.Definitions;

/// <summary>The content of a workflow release: the workflow and its examples, as their author wrote them.</summary>
internal sealed record WorkflowSource(JsonElement Json, JsonElement? Examples, LocalDate EffectiveFrom)
{
    public string Name => Json.Text("name") ?? "";

    public string Title => Json.Text("title") ?? Name;

    /// <summary>It is only for other workflows to call, and is not listed to users.</summary>
    public bool IsShared => Json.Field("shared")?.ValueKind == JsonValueKind.True;

    public string? EffectiveDateInput { get; } = Json.Text("effectiveDate");

    public IReadOnlyList<string> Calls => field ??= [.. CallsIn(Json).Distinct()];

    /// <summary>The factor sets that it names, which can be known without compiling it.</summary>
    public IEnumerable<string> Sets =>
        Json.Field("factorSets") is { ValueKind: JsonValueKind.Object } sets
            ? sets.EnumerateObject().Select(set => set.Value.Text("set") ?? set.Value.ToString())
            : [];

    public static WorkflowSource FromCanonical(JsonElement json) =>
        new(
            json.GetProperty("workflow"),
            json.Field("examples"),
            TypedDate.ReadOrNull(json.Text("effectiveFrom"))!.Value
        );

    /// <summary>The text that is stored and hashed. Fields keep their order, since that of the inputs has meaning.</summary>
    public string Canonical() =>
        JsonText.Canonical(json =>
        {
            json.WriteStartObject();
            json.WriteString("kind", "workflow");
            json.WriteString("name", Name);
            json.WriteString("effectiveFrom", EffectiveFrom.Iso());
            json.WriteStartObject("workflow");
            foreach (var field in Json.EnumerateObject().Where(f => f.Name is not ("$schema" or "effectiveFrom")))
                field.WriteTo(json);
            json.WriteEndObject();
            if (Examples is { } examples)
            {
                json.WritePropertyName("examples");
                examples.WriteTo(json);
            }

            json.WriteEndObject();
        });

    private static IEnumerable<string> CallsIn(JsonElement owner) =>
        owner.Items("steps").SelectMany(step => step.Text("call") is { } name ? [name] : CallsIn(step));
}
