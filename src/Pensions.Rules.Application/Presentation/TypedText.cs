namespace Pensions.Rules.Application.Presentation;

/// <summary>Reads what people type, by the same rules in every front end.</summary>
public static class TypedText
{
    /// <summary>The earliest year that a date may be in.</summary>
    public static int FirstYear => TypedDate.FirstYear;

    /// <summary>The latest year that a date may be in.</summary>
    public static int LastYear => TypedDate.LastYear;

    /// <summary>Reads a date, ISO or day first. Returns what is wrong, or null if nothing is.</summary>
    public static string? ReadDate(string text, out LocalDate date) => TypedDate.Read(text.Trim(), out date);

    /// <summary>As <see cref="ReadDate"/>, but a text that is no date is refused.</summary>
    /// <param name="text">What was typed.</param>
    /// <param name="place">What to call it if it is refused.</param>
    public static LocalDate RequireDate(string text, string place) => TypedDate.Require(text, place);

    /// <summary>Whether it has the form of the name of a calculation or a factor set: <c>scheme/topic</c>.</summary>
    public static bool IsReleaseName(string name) => Spelling.IsReleaseName(name);

    /// <summary>Letters and digits alone, in lower case, so that "Date of birth" and "dateOfBirth" are alike.</summary>
    public static string Fold(string text) => Spelling.Fold(text);

    /// <summary>A sentence to append to a message, with its leading space; or nothing, when no name is near.</summary>
    public static string DidYouMean(string typed, IEnumerable<string> names) => Spelling.DidYouMean(typed, names);
}
