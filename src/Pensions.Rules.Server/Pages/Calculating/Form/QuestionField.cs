namespace Pensions.Rules.Server.Pages.Calculating;

/// <summary>How one question is asked, and how its value is written in its field.</summary>
internal static class QuestionField
{
    private const int MostRadios = 8;

    /// <param name="name">The field's name, which for a list's item is a path.</param>
    /// <param name="condition">When it applies, in words, if the form cannot hide it at other times.</param>
    public static FormField Of(Question question, FormState form, string name, string? condition = null)
    {
        var control = ControlOf(question);
        var isAlwaysAnswered = question.IsRequired || DefaultOption(question) is not null;
        var label = isAlwaysAnswered ? question.Label : question.Label + FormField.OptionalMark;
        var offersNone = question.IsOptional || control == Control.Select;
        return new FormField(form, name, label, control)
        {
            Hint = HintOf(question, condition),
            LargestShare = question.Max,
            Options = offersNone ? [.. question.Options, new("", "Not given")] : question.Options,
        };
    }

    public static Control ControlOf(Question question) =>
        question switch
        {
            { Options.Count: > MostRadios } => Control.Select,
            { Options.Count: > 0 } => Control.Radios,
            { Kind: InputKind.Date } => Control.Date,
            { Kind: InputKind.Money } => Control.Money,
            { Kind: InputKind.Percent } => Control.Percent,
            { Kind: InputKind.Text } => Control.Text,
            _ => Control.Number,
        };

    /// <summary>The option that a choice starts on. Null if it is no choice, or has no default.</summary>
    public static string? DefaultOption(Question question) =>
        question is { Options.Count: > 0, Default: { } value } ? TextOf(question, value) : null;

    /// <summary>Without the sign that stands beside the box, where it can be spared. A choice is its code.</summary>
    public static string TextOf(Question question, ResultValue value) =>
        ControlOf(question) switch
        {
            Control.Money => Display.Money(value.Number).Replace("£", "", StringComparison.Ordinal),
            Control.Percent => Percentage.ToType(value.Number, question.Max),
            _ when value.Kind == ValueKind.Number => Display.Number(value.Number),
            _ when value.Kind == ValueKind.Text => value.Text,
            _ => value.ToString(),
        };

    private static string? HintOf(Question question, string? condition)
    {
        string?[] sentences =
        [
            condition is null ? null : $"Only {condition}.",
            question.Hint,
            DefaultInWords(question),
        ];
        var hint = string.Join(' ', sentences.OfType<string>());
        return hint == "" ? null : hint;
    }

    /// <summary>A choice shows its own default, and nil goes without saying.</summary>
    private static string? DefaultInWords(Question question)
    {
        if (question.Default is not { } value || question.Options.Count > 0)
        {
            return null;
        }

        var isNil = value.Kind == ValueKind.Number && value.Number == 0;
        return isNil ? null : $"If left empty, it is {value}.";
    }
}
