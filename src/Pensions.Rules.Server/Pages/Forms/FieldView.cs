namespace Pensions.Rules.Server.Pages.Forms;

/// <summary>The attributes with which a <see cref="FormField"/> is drawn. Razor leaves out one that is null.</summary>
internal sealed class FieldView(FormField question)
{
    private const int MostOptionsInline = 3;

    public FormField Field => question;

    public string Id => question.Id;

    public string? Hint =>
        question.Control == Control.Percent ? $"{question.Hint} {Percentage.Hint}".TrimStart() : question.Hint;

    public string? Error { get; } = question.Error;

    public string? Value => question.Control == Control.Secret ? null : question.Form.AsTyped(question.Name);

    public string? Invalid => Error is null ? null : "true";

    public string? DescribedBy
    {
        get
        {
            var hintId = Hint is null ? null : $"{Id}-hint";
            var errorId = Error is null ? null : $"{Id}-error";
            var checkId = question.Check is null ? null : $"{Id}-check";
            var ids = string.Join(' ', new[] { hintId, errorId, checkId }.OfType<string>());
            return ids == "" ? null : ids;
        }
    }

    /// <summary>For a screen reader, which does not see the sign beside the box.</summary>
    public string? Unit =>
        question.Control switch
        {
            Control.Money => ", in pounds",
            Control.Percent => ", as a percentage",
            _ => null,
        };

    public string Width => question.Control is Control.Money or Control.Percent or Control.Number ? "short" : "long";

    public string InputType => question.Control == Control.Secret ? "password" : "text";

    public string Autocomplete => question.Control == Control.Secret ? "current-password" : "off";

    public string? OptionsStyle => question.Options.Count <= MostOptionsInline ? "inline" : null;

    public IEnumerable<OptionView> Options =>
        question.Options.Select(
            (option, index) =>
                new OptionView(FormField.IdOf(question.Name, index), option.Value, option.Label, option.Value == Value)
        );

    public IEnumerable<DateBox> DateBoxes => FormState.DateParts.Select(BoxFor);

    private DateBox BoxFor(string part)
    {
        var name = $"{question.Name}.{part}";
        var isAtFault = question.Form.Errors.Any(error => error.Field == question.Name && error.Blames(part));
        return new DateBox(FormField.IdOfBox(question.Name, part), name, part, question.Form[name])
        {
            Invalid = isAtFault ? "true" : null,
        };
    }
}

internal sealed record OptionView(string Id, string Value, string Label, bool IsChosen);

internal sealed record DateBox(string Id, string Name, string Part, string? Value)
{
    public string? Invalid { get; init; }

    public string Label => Wording.Capitalised(Part);
}
