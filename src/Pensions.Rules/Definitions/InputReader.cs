using Pensions.Rules.Text;

namespace Pensions.Rules.Definitions;

/// <summary>
/// Reads the definition of an input. Only the fields that its type takes are read, so any other is a mistake.
/// </summary>
internal static class InputReader
{
    /// <summary>In the order of <see cref="RelationKind"/>.</summary>
    private static readonly string[] RelationFields = ["notBefore", "notAfter", "partOf", "requiredWith"];

    public static InputDefinition Read(JsonProperty member, LanguageVersion language)
    {
        var isShortForm = member.Value.ValueKind == JsonValueKind.String;
        var lender = isShortForm ? member.Value.GetString() : member.Value.Text("from");
        if (lender is null || language == LanguageVersion.One)
        {
            return ReadWhole(member.Name, member.Value);
        }

        // The rest is read once the lender is known.
        var written = isShortForm ? ObjectOf(json => json.WriteString("from", lender)) : member.Value;
        var own = Fields.Apart(written, PlaceOf(member.Name));
        return OfUnknownType(member.Name, own) with { From = lender, Default = ReadLiteral(own, "default") };
    }

    /// <summary>The lender's input, with each field that the borrower writes in place of its own.</summary>
    public static InputDefinition ReadOver(InputDefinition original, InputDefinition borrower)
    {
        var changes = borrower.Written.Json.EnumerateObject().Where(field => field.Name != "from");
        var fields = changes.UnionBy(original.Written.Json.EnumerateObject(), field => field.Name).ToList();

        // A null takes the lender's field away.
        fields.RemoveAll(field => field.Value.ValueKind == JsonValueKind.Null);
        var merged = ObjectOf(json => fields.ForEach(field => field.WriteTo(json)));
        return ReadWhole(borrower.Name, merged) with { From = borrower.From };
    }

    private static string PlaceOf(string name) => $"input {Show.Quoted(name)}";

    private static JsonElement ObjectOf(Action<Utf8JsonWriter> writeFields) =>
        JsonElement.Parse(
            JsonText.Canonical(json =>
            {
                json.WriteStartObject();
                writeFields(json);
                json.WriteEndObject();
            })
        );

    private static InputDefinition ReadWhole(string name, JsonElement written)
    {
        var json = Fields.Apart(written, PlaceOf(name));
        if (ReadType(json, InputTypeNames.All) is not { } type)
        {
            return OfUnknownType(name, json);
        }

        var input = WithCondition(ReadValueFields(name, type, json), json);
        return input with { Relations = ReadRelations(name, json), Written = WrittenPart.Of(json) };
    }

    /// <summary>A field of a list has no condition, and no relation to another.</summary>
    private static InputDefinition ReadField(JsonProperty member, Fields list)
    {
        var json = Fields.Apart(member.Value, $"{list.Place}, field '{member.Name}'");
        if (ReadType(json, InputTypeNames.OfFields) is not { } type)
        {
            return OfUnknownType(member.Name, json);
        }

        return ReadValueFields(member.Name, type, json) with
        {
            Written = WrittenPart.Of(json),
        };
    }

    private static InputType? ReadType(Fields json, string[] allowed) =>
        json.Required("type") == "" ? null : (InputType?)json.Word("type", allowed);

    private static InputDefinition OfUnknownType(string name, Fields json) =>
        new(name, Type: null) { Written = WrittenPart.OfUnknownKind(json) };

    private static InputDefinition ReadValueFields(string name, InputType type, Fields json)
    {
        var input = new InputDefinition(name, type)
        {
            Label = json.Required("label"),
            Hint = json.Text("hint"),
            Group = json.Text("group"),
            Paragraph = json.Text("paragraph"),
            Optional = json.Flag("optional"),
        };
        input = type switch
        {
            InputType.Money or InputType.Percent => WithRange(input, json),
            InputType.Number => WithRange(input with { Whole = json.Flag("whole") }, json),
            InputType.Choice => input with { Choices = ReadChoices(json) },
            InputType.List => WithFields(input, json),
            _ => input,
        };
        return input with { Default = ReadLiteral(json, "default") };
    }

    private static InputDefinition WithRange(InputDefinition input, Fields json) =>
        input with
        {
            Above = json.Number("above"),
            Min = json.Number("min"),
            Max = json.Number("max"),
            OneOf = json.Numbers("oneOf"),
        };

    /// <summary>A list of values, or an object of values with their labels.</summary>
    private static ChoiceDefinition[] ReadChoices(Fields json)
    {
        var hasLabels = json.Any("choices")?.ValueKind == JsonValueKind.Object;
        var choices = hasLabels
            ? Array.ConvertAll(json.Members("choices"), Labelled)
            : Array.ConvertAll(json.Texts("choices"), value => new ChoiceDefinition(value, Label: value));
        if (choices.Length == 0)
        {
            json.Error("missing-field", "'choices' is missing.");
        }

        return choices;
    }

    public static ChoiceDefinition Labelled(JsonProperty choice) => new(choice.Name, choice.Value.ToString());

    private static InputDefinition WithFields(InputDefinition input, Fields json) =>
        input with
        {
            Fields = Array.ConvertAll(json.Members("fields"), field => ReadField(field, json)),
            MinItems = (int)Math.Clamp(json.Number("minItems") ?? 0, 0, Limits.ListItems),
        };

    private static InputDefinition WithCondition(InputDefinition input, Fields json)
    {
        if (json.Text("when") is not { } when)
        {
            return input;
        }

        return input with
        {
            When = when,
            Otherwise = ReadLiteral(json, "otherwise"),
            Applies = json.Text("applies") ?? "when " + when,
        };
    }

    private static List<RelationDefinition> ReadRelations(string input, Fields json)
    {
        var relations = new List<RelationDefinition>();
        for (var i = 0; i < RelationFields.Length; i++)
        {
            if (json.Text(RelationFields[i]) is { } other)
            {
                relations.Add(new RelationDefinition((RelationKind)i, RelationFields[i], input, other));
            }
        }

        return relations;
    }

    private static Literal? ReadLiteral(Fields json, string field)
    {
        if (json.Any(field) is not { } value)
        {
            return null;
        }

        var form = value.ValueKind switch
        {
            JsonValueKind.Number => LiteralForm.Number,
            JsonValueKind.Array when value.GetArrayLength() == 0 => LiteralForm.EmptyList,
            _ => LiteralForm.Text,
        };
        return new Literal(value.ToString(), form);
    }
}
