namespace Pensions.Rules.Server.Pages.Forms;

/// <summary>Something that is wrong with a form.</summary>
/// <param name="Field">Null where it belongs to no one field.</param>
/// <param name="Message">For the summary at the top of the page.</param>
internal sealed record FormError(string? Field, string Message)
{
    /// <summary>Beside its field, an error need not begin by naming it.</summary>
    public string BesideField { get; init; } = Message;

    /// <summary>The boxes of a date that are at fault. Empty if it is the field as a whole.</summary>
    public IReadOnlyList<string> DateParts { get; init; } = [];

    /// <summary>The id of the box to which the summary leads.</summary>
    public string? Anchor => Field is null ? null : FormField.IdOfBox(Field, DateParts.ElementAtOrDefault(0));

    /// <summary>The summary is far from the field, so there the error starts by naming it.</summary>
    public static FormError Labelled(string? field, string? label, string cause) =>
        new(field, label is null ? cause : $"{label}: {cause}") { BesideField = cause };

    public bool Blames(string datePart) => DateParts.Count == 0 || DateParts.Contains(datePart);
}
