using System.Text.Json.Nodes;

namespace Pensions.Rules.Application.Calculations;

/// <summary>JSON Schemas of a calculation's case and outputs.</summary>
internal static class CaseSchema
{
    public static JsonObject OfCase(Input[] inputs)
    {
        var reference = new JsonObject
        {
            ["type"] = "string",
            ["maxLength"] = Limits.TextLength,
            ["description"] = "Your own member or case number.",
        };
        var schema = OfInputs(inputs);
        schema["properties"]!.AsObject().Insert(0, RawCase.ReferenceName, reference);
        return schema;
    }

    public static JsonObject Of(DataType type) =>
        type.Kind switch
        {
            Kind.Number => new JsonObject { ["type"] = "number", ["format"] = "decimal" },
            Kind.Date => new JsonObject { ["type"] = "string", ["format"] = "date" },
            Kind.YesNo => new JsonObject { ["type"] = "boolean" },
            Kind.Text => new JsonObject { ["type"] = "string" },
            Kind.List => new JsonObject { ["type"] = "array", ["items"] = Of(type.Item!) },
            _ => OfMembers([.. type.Fields.Select(MemberOf)]),
        };

    private static Member MemberOf(Field field)
    {
        var schema = Of(field.Type);
        schema["description"] = field.Label;
        return new Member(field.Name, !field.Optional, schema);
    }

    private static Member MemberOf(Input input)
    {
        var schema = input.IsList ? OfList(input) : Of(input.Type);
        schema["description"] = $"{input.Label}. {Describer.Describe(input).Notes()}";
        if (input.Choices.Length > 0)
        {
            schema["enum"] = Texts(input.Choices.Select(choice => choice.Value));
        }

        AddBound(schema, "minimum", input.Min);
        AddBound(schema, "exclusiveMinimum", input.Above);
        AddBound(schema, "maximum", input.Max);
        if (input.Default.IsPresent)
        {
            schema["default"] = JsonNode.Parse(ValueFormat.ToJson(input.Default, input.Type).GetRawText());
        }

        var isAlwaysRequired = input.Required && input.Applies is null;
        return new Member(input.Name, isAlwaysRequired, schema);
    }

    private static JsonObject OfList(Input list) =>
        new()
        {
            ["type"] = "array",
            ["items"] = OfInputs(list.Fields),
            ["minItems"] = list.MinItems,
            ["maxItems"] = Limits.ListItems,
        };

    private static JsonObject OfInputs(Input[] inputs)
    {
        var schema = OfMembers([.. inputs.Select(MemberOf)]);
        schema["additionalProperties"] = false;
        return schema;
    }

    private static JsonObject OfMembers(List<Member> members)
    {
        var properties = new JsonObject();
        foreach (var member in members)
        {
            properties[member.Name] = member.Schema;
        }

        var schema = new JsonObject { ["type"] = "object", ["properties"] = properties };
        var required = members.FindAll(member => member.IsRequired);
        if (required.Count > 0)
        {
            schema["required"] = Texts(required.Select(member => member.Name));
        }

        return schema;
    }

    private static void AddBound(JsonObject schema, string keyword, Exact? bound)
    {
        if (bound is { } number)
        {
            schema[keyword] = number.ToDecimal();
        }
    }

    private static JsonArray Texts(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];

    private sealed record Member(string Name, bool IsRequired, JsonObject Schema);
}
