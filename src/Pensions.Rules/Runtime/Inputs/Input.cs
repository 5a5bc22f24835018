using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime.Inputs;

/// <summary>
/// One input of a workflow, or one field of a list input: how its value is read, and what that may be.
/// </summary>
internal sealed record Input(string Name, string Label, string TypeName, DataType Type)
{
    private const string HowToWritePercent = "Write 2% as 2% or 0.02.";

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
    public string? Range
    {
        get
        {
            if (Choices.Length > 0)
            {
                return Show.Either(Choices.Select(choice => choice.Value));
            }

            return OneOf.Length > 0 ? Show.Either(OneOf.Select(Show.Number)) : BoundsInWords();
        }
    }

    private bool IsMoney => Type.Unit == Unit.Money;

    /// <summary>What is wrong with a text that is to be stored, or null.</summary>
    public static string? TextProblem(string text)
    {
        if (text.Length > Limits.TextLength)
        {
            return $"Text may have at most {Limits.TextLength} characters.";
        }

        return IsPlainText(text)
            ? null
            : $"{Show.Quoted(text)} has a line break, a control character or one that could not be read.";
    }

    public static bool IsPlainText(string text)
    {
        var isPrintableAscii = !text.AsSpan().ContainsAnyExceptInRange(' ', '~');
        if (isPrintableAscii)
        {
            return true;
        }

        return !text.Any(Show.IsControl) && !text.EnumerateRunes().Contains(Rune.ReplacementChar);
    }

    /// <summary>Reads a value that is not a list. Returns what is wrong, or null.</summary>
    /// <param name="isNumber">It came as a JSON or Excel number, so its text is exact and has no separators.</param>
    public string? Read(string text, bool isNumber, DecimalMark mark, out Value value)
    {
        string? problem = null;
        value = default;
        switch (Type.Kind)
        {
            case Kind.Number:
                problem = ReadNumber(text, isNumber, mark, out var number);
                value = Normal(new Value(number));
                break;
            case Kind.Date:
                problem = TypedDate.Read(text, out var date);
                value = new Value(date);
                break;
            case Kind.YesNo:
                value = YesOrNo(text);
                problem = value.IsPresent ? null : $"{Show.Quoted(text)} is not yes or no.";
                break;
            case Kind.Text:
                value = new Value(ChoiceFor(text, isNumber) ?? text);
                break;
        }

        return problem;
    }

    /// <summary>One form for each number, so that 5000 and 5000.00 give the same record.</summary>
    public Value Normal(Value value)
    {
        var usualPlaces = IsMoney ? 2 : 0;
        if (!value.IsNumber || value.Exact.Places == usualPlaces)
        {
            return value;
        }

        var number = value.Number;
        if (number == 0)
        {
            return new Value(IsMoney ? 0.00m : 0m);
        }

        return new Value(IsMoney ? ValueFormat.WithPence(number) : ValueFormat.Trimmed(number));
    }

    /// <summary>What is wrong with a value of the right type, or null.</summary>
    /// <param name="takesAnyPlaces">It was worked out, and so may have more decimal places than could be typed.</param>
    public ValueProblem? Check(Value value, bool takesAnyPlaces = false) =>
        Type.Kind switch
        {
            Kind.Text => CheckText(value.Text),
            Kind.Number => CheckNumber(value, takesAnyPlaces),
            _ => null,
        };

    /// <summary>The same as <see cref="Check"/>, in one message.</summary>
    public string? Problem(Value value) => Check(value)?.Message;

    private static Value YesOrNo(string text) =>
        text.ToLowerInvariant() switch
        {
            "yes" or "y" or "true" or "1" => new Value(true),
            "no" or "n" or "false" or "0" => new Value(false),
            _ => default,
        };

    private string? ReadNumber(string text, bool isNumber, DecimalMark mark, out decimal number) =>
        isNumber ? TypedNumber.ReadJson(text, out number) : TypedNumber.Read(text, mark, IsMoney, out number);

    private ValueProblem? CheckText(string text)
    {
        if (Choices.Length == 0)
        {
            return TextProblem(text) is { } problem ? new ValueProblem(problem) : null;
        }

        if (ExactChoice(text) is not null)
        {
            return null;
        }

        var suggestion = Spelling.DidYouMean(text, Choices.Select(choice => choice.Value));
        return new ValueProblem($"{Show.Quoted(text)} must be {Range}.{suggestion}");
    }

    private ValueProblem? CheckNumber(Value value, bool takesAnyPlaces)
    {
        var mostPlaces = IsMoney ? 2 : Limits.DecimalPlaces;
        if (value.Exact.Places > mostPlaces && !takesAnyPlaces)
        {
            return TooManyPlaces(value);
        }

        return IsInRange(value.Exact) ? null : OutOfRange(value);
    }

    private bool IsInRange(Exact number)
    {
        // A comparison with a bound that is null is false.
        var isOutOfBounds = number < Min || number > Max || number <= Above;
        var isUnwantedFraction = Whole && number.Places > 0;
        var isUnlisted = OneOf.Length > 0 && Array.IndexOf(OneOf, number.ToDecimal()) < 0;
        return !isOutOfBounds && !isUnwantedFraction && !isUnlisted;
    }

    private ValueProblem TooManyPlaces(Value value)
    {
        var most = IsMoney ? "two" : Limits.DecimalPlaces.Digits();
        return new ValueProblem($"{Show.Number(value.Number)} has more than {most} decimal places.");
    }

    private ValueProblem OutOfRange(Value value)
    {
        var hint = Type.Unit == Unit.Percent ? HowToWritePercent : null;
        return new ValueProblem($"{ValueFormat.Words(value, Type)} is out of range. It must be {Range}.", hint);
    }

    private string? ChoiceFor(string text, bool isNumber) =>
        Choices.Length == 0 ? null : ExactChoice(text) ?? LikeChoice(text, isNumber);

    private string? ExactChoice(string text)
    {
        foreach (var choice in Choices)
        {
            if (choice.Value == text)
            {
                return choice.Value;
            }
        }

        return null;
    }

    /// <summary>
    /// The same number, however it is written; or a value or a label with the same letters and digits.
    /// </summary>
    private string? LikeChoice(string text, bool isNumber)
    {
        if (ReadNumber(text, isNumber, DecimalMark.Point, out var number) is null)
        {
            return ExactChoice(Show.Number(number));
        }

        var folded = Spelling.Fold(text);
        var match = Array.Find(Choices, choice =>
            Spelling.Fold(choice.Value) == folded || Spelling.Fold(choice.Label) == folded
        );
        return match?.Value;
    }

    private string? BoundsInWords()
    {
        string?[] parts =
        [
            Whole ? "a whole number" : null,
            Bound("above", Above),
            Bound("at least", Min),
            Bound("at most", Max),
        ];
        var words = string.Join(" and ", parts.OfType<string>());
        return words == "" ? null : words;
    }

    private string? Bound(string words, Exact? bound) =>
        bound is { } number ? $"{words} {ValueFormat.Words(new Value(number), Type)}" : null;
}
