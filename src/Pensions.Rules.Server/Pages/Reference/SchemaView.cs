using Microsoft.OpenApi;

namespace Pensions.Rules.Server.Pages.Reference;

/// <summary>A schema in words. One that has a name is only linked to, and is set out at the foot of the page.</summary>
internal sealed class SchemaView(IOpenApiSchema schema)
{
    /// <summary>Null if it is given in place.</summary>
    public string? Name => (schema as OpenApiSchemaReference)?.Reference.Id;

    public string? Description => InPlace?.Description;

    /// <summary>For a list, its items' schema.</summary>
    public SchemaView? Item => InPlace?.Items is { } item ? new SchemaView(item) : null;

    /// <summary>Such as "list of ", or nothing.</summary>
    public string ListWords => Item is { } item ? "list of " + item.ListWords : "";

    /// <summary>What it holds, within any lists.</summary>
    public SchemaView Element => Item?.Element ?? this;

    public string TypeInWords
    {
        get
        {
            if (schema.Enum is { Count: > 0 } choices)
            {
                return Display.Either(choices.Select(choice => choice.ToString()));
            }

            var type = schema.Type & ~JsonSchemaType.Null;
            return schema.Format ?? type?.Name() ?? "any";
        }
    }

    public IReadOnlyList<MemberView> Members => InPlace?.Properties is { } members ? [.. members.Select(ViewOf)] : [];

    private OpenApiSchema? InPlace => schema as OpenApiSchema;

    private MemberView ViewOf(KeyValuePair<string, IOpenApiSchema> member) =>
        new(member.Key, new SchemaView(member.Value), IsRequired: schema.Required?.Contains(member.Key) == true);
}

internal sealed record MemberView(string Name, SchemaView Schema, bool IsRequired);
