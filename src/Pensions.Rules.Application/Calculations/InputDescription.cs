namespace Pensions.Rules.Application.Calculations;

/// <summary>An input, or a field of a list input.</summary>
/// <param name="Name">Its name in JSON.</param>
/// <param name="Label">Its name in words.</param>
/// <param name="Type">What it holds.</param>
/// <param name="Required">Whether it must be given, where it applies.</param>
/// <param name="Default">Its value when it is left out.</param>
/// <param name="Range">What it may be, in words.</param>
/// <param name="Applies">When it applies, if not always.</param>
/// <param name="Hint">Advice on what to give.</param>
/// <param name="Paragraph">The paragraph of the guidance that defines it.</param>
/// <param name="Fields">For a list, the fields of each item.</param>
public sealed record InputDescription(
    string Name,
    string Label,
    InputKind Type,
    bool Required,
    ResultValue? Default,
    string? Range,
    string? Applies,
    string? Hint,
    string? Paragraph,
    IReadOnlyList<InputDescription>? Fields
)
{
    /// <summary>Whether it must be given, what it may be, and its hint, in sentences.</summary>
    public string Notes()
    {
        List<string> sentences = [WhetherRequired()];
        if (!Required && Applies is not null)
        {
            sentences.Add($"Applies only {Applies}.");
        }

        if (Range is not null)
        {
            sentences.Add($"Must be {Range}.");
        }

        if (Hint is not null)
        {
            sentences.Add(Hint);
        }

        return string.Join(' ', sentences);
    }

    private string WhetherRequired()
    {
        if (Required)
        {
            return Applies is null ? "Required." : $"Required {Applies}.";
        }

        if (Default is null)
        {
            return "Optional.";
        }

        // A choice is given by its code, as its range lists it.
        return Default.Kind == ValueKind.Text ? $"Default: {Default.Text}." : $"Default: {Default}.";
    }
}
