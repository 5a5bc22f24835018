namespace Pensions.Rules.Server.Pages.Forms;

/// <summary>One question of a form. A page's handler reads it, and its view shows it with what was typed.</summary>
internal sealed record FormField(FormState Form, string Name, string Label, Control Control = Control.Text)
{
    /// <summary>What a ticked box sends.</summary>
    public const string Ticked = "yes";

    /// <summary>What follows the label of a field that may be left empty.</summary>
    public const string OptionalMark = " (optional)";

    public string? Hint { get; init; }

    /// <summary>For radio buttons and lists.</summary>
    public IReadOnlyList<AnswerOption> Options { get; init; } = [];

    /// <summary>For a list. They follow its <see cref="Options"/>.</summary>
    public IReadOnlyList<OptionGroup> Groups { get; init; } = [];

    /// <summary>For a percentage, the most that it may be, where 25% is 0.25. Null if that is not known.</summary>
    public decimal? LargestShare { get; init; }

    public string Id => IdOf(Name);

    /// <summary>Null if it was left empty.</summary>
    public string? Text => Control == Control.Date ? Form.DateText(Name) : Form[Name];

    /// <summary>As <see cref="Text"/>, but a percentage has the sign that stands beside its box.</summary>
    public string? TextWithUnit => Control == Control.Percent && Text is { } text ? Percentage.WithSign(text) : Text;

    public bool IsAnswered => Text is not null;

    /// <summary>Whether its form was the one that was posted, even with this left empty.</summary>
    public bool WasPosted => Form.AsTyped(Name) is not null;

    public string? Error => Form.ErrorFor(Name);

    public string? Check => Form.CheckFor(Name);

    public string? Style
    {
        get
        {
            if (Error is not null)
            {
                return "faulty";
            }

            return Check is null ? null : "doubtful";
        }
    }

    private string BareLabel => Label.Replace(OptionalMark, "", StringComparison.Ordinal);

    /// <summary>A date's first box has the field's own id, so that a link to the field leads to it.</summary>
    public static string IdOfBox(string name, string? datePart) =>
        datePart is null || datePart == FormState.DateParts[0] ? IdOf(name) : IdOf($"{name}.{datePart}");

    /// <summary>
    /// The first of several radio buttons has the field's own id, so that an error's link leads to it.
    /// </summary>
    public static string IdOf(string name, int option = 0)
    {
        var id = "f-" + name.Replace('.', '-');
        return option == 0 ? id : $"{id}-{Display.Digits(option)}";
    }

    public void Refuse(string message) => Form.AddError(new FormError(Name, message));

    /// <summary>If it was left empty, this notes the error and gives an empty text.</summary>
    public string Require(string ifMissing)
    {
        if (!IsAnswered)
        {
            Refuse(ifMissing);
        }

        return Text ?? "";
    }

    /// <summary>Null if it was left empty. If it is no date, this notes the error and gives null.</summary>
    public LocalDate? ReadDate()
    {
        if (Text is not { } text)
        {
            return null;
        }

        if (TypedText.ReadDate(text, out var date) is null)
        {
            return date;
        }

        var fault = DateFault.In(Form, Name);
        Form.AddError(FormError.Labelled(Name, BareLabel, fault.Message) with { DateParts = fault.Parts });
        return null;
    }

    /// <summary>If it is a percentage that cannot be taken as it stands, this notes the error.</summary>
    public void CheckPercentage()
    {
        if (Control == Control.Percent && Text is { } text && Percentage.FaultIn(text, LargestShare) is { } fault)
        {
            Form.AddError(FormError.Labelled(Name, BareLabel, fault));
        }
    }

    public LocalDate? RequireDate(string ifMissing)
    {
        Require(ifMissing);
        return ReadDate();
    }
}
