using Pensions.Rules.Runtime.Inputs;
using Pensions.Rules.Values;

namespace Pensions.Rules.Files.Cases;

/// <summary>What a template says of one of its columns.</summary>
internal sealed class TemplateColumn(CaseColumn column)
{
    private const string NeedStart = " (required";

    public CaseColumn Column => column;

    public Input Input => column.Input;

    public string Label => column.List is { } list ? $"{list.Label}: {Input.Label}" : Input.Label;

    /// <summary>Whether any case must have it.</summary>
    public bool IsRequired => Input.Required && column.List?.Required != false;

    /// <summary>As a person sees it, and as Excel saves it to CSV.</summary>
    public string Heading => IsRequired ? $"{Label}{NeedStart}{Condition})" : Label;

    public string Need
    {
        get
        {
            if (Input.Required)
            {
                return IsRequired ? $"Required{Condition}." : "Required in each row that gives one of these.";
            }

            var when = Condition == "" ? "Optional." : $"Optional, and only{Condition}.";
            var usual = Input.Default.IsPresent ? ValueFormat.Labelled(Input.Default, Input.Type) : null;
            return usual is null ? when : $"{when} If left empty, it is {usual}.";
        }
    }

    /// <summary>Empty unless it must be one of a fixed set.</summary>
    public IReadOnlyList<string> Allowed =>
        Input.Type.Kind == Kind.YesNo
            ? ["yes", "no"]
            : [.. Input.Choices.Select(choice => choice.Value), .. Input.OneOf.Select(Show.Number)];

    public string WhatToEnter
    {
        get
        {
            if (Allowed.Count > 0)
            {
                var values = Input.Choices.Length > 0 ? Input.Choices.Select(InWords) : Allowed;
                return $"One of: {string.Join(", ", values)}.";
            }

            var kind = Input.Type switch
            {
                { Kind: Kind.Date } => "A date, day first",
                { Unit: Unit.Money } => "An amount in pounds",
                { Unit: Unit.Percent } => "A percentage with its sign, such as 2%",
                { Kind: Kind.Number } => "A number",
                _ => "Text",
            };
            return Input.Range is { } range ? $"{kind}. It must be {range}." : $"{kind}.";
        }
    }

    public string? Hint
    {
        get
        {
            var isFirstOfList = column.List?.Fields[0] == Input;
            var rows = isFirstOfList ? "Give a row for each, one under another, with the same reference." : null;
            string?[] sentences = [Input.Hint, rows];
            return string.Join(' ', sentences.OfType<string>()) is { Length: > 0 } hint ? hint : null;
        }
    }

    private string Condition => (Input.Applies ?? column.List?.Applies) is { } applies ? " " + applies.Words : "";

    /// <summary>A heading without what <see cref="Heading"/> adds to its label.</summary>
    public static string WithoutNeed(string heading) =>
        heading.LastIndexOf(NeedStart, StringComparison.Ordinal) is > 0 and var start ? heading[..start] : heading;

    private static string InWords(Choice choice) =>
        Spelling.Fold(choice.Label) == Spelling.Fold(choice.Value) ? choice.Value : $"{choice.Value} ({choice.Label})";
}
