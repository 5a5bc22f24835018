using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Definitions;
using Pensions.Rules.Runtime.Inputs;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler;

/// <summary>Checks one input on its own: its name, its fields, its default and its condition.</summary>
internal static class InputChecker
{
    /// <summary>Null if its type is unknown.</summary>
    /// <param name="scope">The inputs before this one.</param>
    public static CheckedInput? Check(InputDefinition definition, Scope scope, FindingPlace place)
    {
        if (!Tokens.CanBeName(definition.Name) || definition.Name == RawCase.ReferenceName)
        {
            RefuseName(definition, place);
        }

        if (CheckValue(definition, scope.Context, place) is not { } input)
        {
            return null;
        }

        return new CheckedInput(input, CheckCondition(definition, input, scope, place));
    }

    private static void RefuseName(InputDefinition definition, FindingPlace place) =>
        place.Error(
            "bad-name",
            $"{Show.Quoted(definition.Name)} cannot be a name. Use letters and digits, "
                + "and avoid 'reference' and the words of the language."
        );

    private static Input? CheckValue(InputDefinition definition, CheckContext context, FindingPlace place)
    {
        if (definition.Type is not { } type)
        {
            place.Finish();
            return null;
        }

        var fields = type == InputType.List ? CheckFields(definition, context, place) : [];
        var input = Describe(definition, type, fields);
        input = input with { Default = ReadLiteral(definition.Default, "default", input, place) };
        if (!input.Default.IsPresent)
        {
            return input;
        }

        if (!input.IsList && input.Problem(input.Default) is { } problem)
        {
            place.Error("wrong-form", $"'default': {problem}");
        }

        if (input.Optional)
        {
            place.Error("wrong-form", "An input is either optional or has a default, not both.");
        }

        return input;
    }

    private static Input[] CheckFields(InputDefinition list, CheckContext context, FindingPlace listPlace)
    {
        listPlace.At("fields");
        var fields = new List<Input>();
        foreach (var definition in list.Fields)
        {
            var place = context.Enter(definition.Written);
            if (!Tokens.CanBeName(definition.Name))
            {
                RefuseName(definition, place);
            }

            if (CheckValue(definition, context, place) is { } field)
            {
                fields.Add(field);
            }

            place.Finish();
        }

        if (fields.Count == 0)
        {
            listPlace.Error("missing-field", "'fields' is missing.");
        }

        return [.. fields];
    }

    private static Input Describe(InputDefinition definition, InputType type, Input[] fields)
    {
        // Interned, so that comparing one with a literal is nearly always a comparison of references.
        var choices = definition
            .Choices.Select(choice => new Choice(string.Intern(choice.Value), choice.Label))
            .ToArray();
        var input = new Input(definition.Name, definition.Label, type.Name(), DataTypeOf(type, choices, fields))
        {
            Hint = definition.Hint,
            Group = definition.Group,
            Paragraph = definition.Paragraph,
            Optional = definition.Optional,
            Min = definition.Min,
            Above = definition.Above,
            Max = definition.Max,
            Whole = definition.Whole,
            OneOf = [.. definition.OneOf],
            Choices = choices,
            Fields = fields,
            MinItems = definition.MinItems,
        };
        return type == InputType.Money ? WithMoneyBounds(input) : input;
    }

    /// <summary>Money is neither negative nor vast, unless the workflow sets a bound of its own.</summary>
    private static Input WithMoneyBounds(Input input)
    {
        var hasLowerBound = input.Min is not null || input.Above is not null;
        return input with { Min = hasLowerBound ? input.Min : 0, Max = input.Max ?? Limits.Money };
    }

    private static DataType DataTypeOf(InputType type, Choice[] choices, Input[] fields) =>
        type switch
        {
            InputType.Money => DataType.Money,
            InputType.Number => DataType.Number,
            InputType.Percent => DataType.Percent,
            InputType.Date => DataType.Date,
            InputType.YesNo => DataType.YesNo,
            InputType.Choice when choices.Length > 0 => DataType.Text with
            {
                Choices = Array.ConvertAll(choices, choice => choice.Value),
                Labels = choices
                    .DistinctBy(choice => choice.Value)
                    .ToDictionary(choice => choice.Value, choice => choice.Label),
            },
            InputType.List => DataType.ListOf(DataType.RecordOf(fields.Select(FieldOf))),
            _ => DataType.Text,
        };

    private static Field FieldOf(Input field) => new(field.Name, field.Label, field.Type, field.Optional);

    private static CheckedApplies? CheckCondition(
        InputDefinition definition,
        Input input,
        Scope scope,
        FindingPlace place
    )
    {
        place.At("when");
        if (definition.When is not { } when)
        {
            return null;
        }

        var otherwise = ReadLiteral(definition.Otherwise, "otherwise", input, place);
        if (!otherwise.IsPresent)
        {
            var isRequiredMoney = input.Required && input.Type.Unit == Unit.Money;
            otherwise = isRequiredMoney ? new Value(0.00m) : input.Default;
        }

        if (scope.Check(when, place.At("applies"), Kind.YesNo) is not { } condition)
        {
            return null;
        }

        var reads = scope.Mentions(when).Select(variable => new InputReference(variable.Name, variable.Slot));
        return new CheckedApplies(when, definition.Applies!, condition, [.. reads], otherwise);
    }

    /// <summary>Absent if there is none, or if it is not of the input's type, which is then reported.</summary>
    private static Value ReadLiteral(Literal? literal, string field, Input input, FindingPlace place)
    {
        place.At(field);
        if (literal is null)
        {
            return default;
        }

        if (ReadLiteral(literal, input, out var value) is { } problem)
        {
            place.Error("wrong-form", $"'{field}': {problem}");
            return default;
        }

        return value;
    }

    /// <summary>Returns what is wrong, or null.</summary>
    private static string? ReadLiteral(Literal literal, Input input, out Value value)
    {
        if (input.IsList)
        {
            value = new Value([]);
            return literal.Form == LiteralForm.EmptyList ? null : "For a list it can only be [].";
        }

        if (literal.Text == "")
        {
            value = default;
            return "It is empty.";
        }

        return input.Read(literal.Text, literal.Form == LiteralForm.Number, DecimalMark.Point, out value);
    }
}
