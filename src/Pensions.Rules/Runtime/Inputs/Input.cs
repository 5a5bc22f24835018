using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime.Inputs;

internal sealed record Choice(string Value, string Label);

/// <summary>An input that applies only to some cases. To the rest it has one value, which alone may be given.</summary>
/// <param name="Words">The condition as a user would say it, to follow "applies only".</param>
internal sealed record Applies(string Text, string Words, Code<bool> Code, Variable[] Reads, Value Otherwise);

/// <summary>One input of a workflow, or one field of a list input.</summary>
internal sealed record Input(string Name, string Label, string TypeName, DataType Type)
{
    public const string PercentHint = " Write 2% as 2% or 0.02.";

    public string? Hint { get; init; }

    public string? Group { get; init; }

    public string? Paragraph { get; init; }

    public Value Default { get; init; }

    public bool Optional { get; init; }

    public Exact? Min { get; init; }

    public Exact? Above { get; init; }

    public Exact? Max { get; init; }

    public bool Whole { get; init; }

    public decimal[] OneOf { get; init; } = [];

    public Choice[] Choices { get; init; } = [];

    public Input[] Fields { get; init; } = [];

    public int MinItems { get; init; }

    public Applies? Applies { get; init; }

    public bool Required => !Optional && !Default.IsPresent;

    public bool IsList => Type.Kind == Kind.List;

    /// <summary>What a value must be, in words, or null if any value of the type will do.</summary>
    public string? Range =>
        Choices.Length > 0 ? Show.Either(Choices.Select(choice => choice.Value))
        : OneOf.Length > 0 ? Show.Either(OneOf.Select(Show.Number))
        : string.Join(
            " and ",
            new[]
            {
                Whole ? "a whole number" : null,
                Bound("above", Above),
                Bound("at least", Min),
                Bound("at most", Max),
            }.OfType<string>()
        )
            is { Length: > 0 } range
            ? range
        : null;

    /// <summary>Reads a value that is not a list. Returns what is wrong, or null.</summary>
    public string? Read(string text, bool isNumber, DecimalMark mark, out Value value)
    {
        string? problem = null;
        value = default;
        switch (Type.Kind)
        {
            case Kind.Number:
                problem = isNumber
                    ? TypedNumber.ReadJson(text, out var number)
                    : TypedNumber.Read(text, mark, Type.Unit == Unit.Money, out number);
                value = Normal(new Value(number));
                break;
            case Kind.Date:
                problem = TypedDate.Read(text, out var date);
                value = new Value(date);
                break;
            case Kind.YesNo:
                value = text.ToLowerInvariant() switch
                {
                    "yes" or "y" or "true" or "1" => new Value(true),
                    "no" or "n" or "false" or "0" => new Value(false),
                    _ => default,
                };
                problem = value.IsPresent ? null : $"{Show.Quoted(text)} is not yes or no.";
                break;
            case Kind.Text:
                value = new Value(Choices.Length == 0 ? text : ChoiceFor(text, isNumber) ?? text);
                break;
        }

        return problem;
    }

    /// <summary>One form for each number, so that 5000 and 5000.00 give the same record.</summary>
    public Value Normal(Value value) =>
        !value.IsNumber
            ? value
            : new Value(
                value.Number == 0 ? (Type.Unit == Unit.Money ? 0.00m : 0m)
                : Type.Unit == Unit.Money ? ValueFormat.WithPence(value.Number)
                : ValueFormat.Trimmed(value.Number)
            );

    /// <summary>What is wrong with a value of the right type, or null.</summary>
    public string? Problem(Value value)
    {
        if (Type.Kind == Kind.Text)
        {
            foreach (var choice in Choices)
            {
                if (choice.Value == value.Text)
                    return null;
            }

            return Choices.Length == 0
                ? TextProblem(value.Text)
                : $"{Show.Quoted(value.Text)} must be {Range}.{Spelling.DidYouMean(value.Text, Choices.Select(c => c.Value))}";
        }

        if (Type.Kind != Kind.Number)
            return null;
        var number = value.Exact;
        if (number.Places > (Type.Unit == Unit.Money ? 2 : Limits.DecimalPlaces))
            return $"{Show.Number(value.Number)} has more than {(Type.Unit == Unit.Money ? "two" : Limits.DecimalPlaces.Digits())} decimal places.";
        return
            number < Min
            || number > Max
            || number <= Above
            || (Whole && number.Places > 0)
            || (OneOf.Length > 0 && Array.IndexOf(OneOf, value.Number) < 0)
            ? $"{ValueFormat.Words(value, Type)} is out of range. It must be {Range}.{(Type.Unit == Unit.Percent ? PercentHint : "")}"
            : null;
    }

    public static string? TextProblem(string text)
    {
        if (text.Length > Limits.TextLength)
            return $"Text may have at most {Limits.TextLength} characters.";
        return IsPlainText(text)
            ? null
            : $"{Show.Quoted(text)} has a line break, a control character or one that could not be read.";
    }

    public static bool IsPlainText(string text) =>
        !text.AsSpan().ContainsAnyExceptInRange(' ', '~')
        || !(text.Any(Show.IsControl) || text.EnumerateRunes().Contains(Rune.ReplacementChar));

    private string? ChoiceFor(string text, bool isNumber)
    {
        foreach (var choice in Choices)
        {
            if (choice.Value == text)
                return choice.Value;
        }

        if (
            (
                isNumber
                    ? TypedNumber.ReadJson(text, out var number)
                    : TypedNumber.Read(text, DecimalMark.Point, false, out number)
            )
            is null
        )
            return Array.Find(Choices, choice => choice.Value == Show.Number(number))?.Value;
        var folded = Spelling.Fold(text);
        return Array
            .Find(Choices, choice => Spelling.Fold(choice.Value) == folded || Spelling.Fold(choice.Label) == folded)
            ?.Value;
    }

    private string? Bound(string words, Exact? bound) =>
        bound is { } number ? $"{words} {ValueFormat.Words(new Value(number), Type)}" : null;
}
