using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime.Inputs;

/// <summary>Reads the definition of an input from a workflow.</summary>
internal static class InputReader
{
    private static readonly string[] TypeNames =
    [
        "money",
        "number",
        "percent",
        "date",
        "yes-no",
        "choice",
        "text",
        "list",
    ];

    /// <param name="scope">The inputs before this one; null for the field of a list.</param>
    /// <returns>Null if its type is unknown.</returns>
    public static Input? Read(string name, Fields json, Scope? scope)
    {
        if (
            !Spelling.IsIdentifier(name)
            || Tokens.Keywords.Contains(name)
            || (scope is not null && name == RawCase.ReferenceName)
        )
            json.Error(
                "bad-name",
                $"{Show.Quoted(name)} cannot be a name. Use letters and digits, and avoid 'reference' and the words of the language."
            );
        if (
            json.Required("type") == ""
            || json.Word("type", scope is null ? TypeNames[..^1] : TypeNames) is not { } index
        )
            return null;

        var input = new Input(name, json.Required("label"), TypeNames[index], DataType.Text)
        {
            Hint = json.Text("hint"),
            Group = json.Text("group"),
            Paragraph = json.Text("paragraph"),
            Optional = json.Flag("optional"),
        };
        input = input.TypeName switch
        {
            "money" => WithRange(input with { Type = DataType.Money, Min = 0, Max = Limits.Money }, json),
            "number" => WithRange(input with { Type = DataType.Number, Whole = json.Flag("whole") }, json),
            "percent" => WithRange(input with { Type = DataType.Percent }, json),
            "date" => input with { Type = DataType.Date },
            "yes-no" => input with { Type = DataType.YesNo },
            "choice" => WithChoices(input, json),
            "list" => WithFields(input, json),
            _ => input,
        };

        input = input with { Default = Literal(input, json, "default") };
        if (!input.IsList && input.Default.IsPresent && input.Problem(input.Default) is { } problem)
            json.Error("wrong-form", $"'default': {problem}");
        if (input.Optional && input.Default.IsPresent)
            json.Error("wrong-form", "An input is either optional or has a default, not both.");
        return scope is not null && json.Text("when") is { } when ? WithCondition(input, when, json, scope) : input;
    }

    private static Input WithRange(Input input, Fields json) =>
        input with
        {
            Above = json.Number("above"),
            Min = json.Number("min") ?? (json.Any("above") is null ? input.Min : null),
            Max = json.Number("max") ?? input.Max,
            OneOf = [.. json.List("oneOf").Select(item => json.NumberIn(item, "oneOf")).OfType<decimal>()],
        };

    private static Input WithChoices(Input input, Fields json)
    {
        Choice[] choices =
            json.Any("choices")?.ValueKind == JsonValueKind.Object
                ?
                [
                    .. json.Members("choices")
                        .Select(choice => new Choice(string.Intern(choice.Name), choice.Value.ToString())),
                ]
                : [.. json.Texts("choices").Select(choice => new Choice(string.Intern(choice), choice))];
        if (choices.Length == 0)
            json.Error("missing-field", "'choices' is missing.");
        return input with
        {
            Choices = choices,
            Type = DataType.Text with
            {
                Choices = choices.Length == 0 ? null : [.. choices.Select(choice => choice.Value)],
            },
        };
    }

    private static Input WithFields(Input input, Fields json)
    {
        var fields = new List<Input>();
        foreach (var member in json.Members("fields"))
        {
            var inner = json.Inner(member.Value, $"{json.Place}, field '{member.Name}'");
            if (Read(member.Name, inner, null) is not { } field)
                continue;
            fields.Add(field);
            inner.RefuseOthers();
        }

        if (fields.Count == 0)
            json.Error("missing-field", "'fields' is missing.");
        return input with
        {
            Fields = [.. fields],
            MinItems = (int)Math.Clamp(json.Number("minItems") ?? 0, 0, Limits.ListItems),
            Type = DataType.ListOf(
                DataType.RecordOf(
                    fields.Select(field => new Field(field.Name, field.Label, field.Type, field.Optional))
                )
            ),
        };
    }

    private static Input WithCondition(Input input, string when, Fields json, Scope scope)
    {
        var otherwise = Literal(input, json, "otherwise");
        if (!otherwise.IsPresent)
            otherwise = input.Required && input.Type.Unit == Unit.Money ? new Value(0.00m) : input.Default;
        var words = json.Text("applies") ?? "when " + when;
        return scope.Read(when, json, Kind.YesNo) is { } term
            ? input with
            {
                Applies = new Applies(when, words, term.ToCondition(), scope.Mentions(when), otherwise),
            }
            : input;
    }

    private static Value Literal(Input input, Fields json, string field)
    {
        if (json.Any(field) is not { } given)
            return default;
        if (input.IsList && given is { ValueKind: JsonValueKind.Array } && given.GetArrayLength() == 0)
            return new Value([]);
        Value value = default;
        var problem =
            input.IsList ? "For a list it can only be []."
            : given.ToString() == "" ? "It is empty."
            : input.Read(given.ToString(), given.ValueKind == JsonValueKind.Number, DecimalMark.Point, out value);
        if (problem is not null)
            json.Error("wrong-form", $"'{field}': {problem}");
        return problem is null ? value : default;
    }
}
