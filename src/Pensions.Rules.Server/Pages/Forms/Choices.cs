namespace Pensions.Rules.Server.Pages.Forms;

/// <summary>The options of a list that is chosen from.</summary>
internal static class Choices
{
    /// <summary>The list starts on an option that stands for none.</summary>
    public static IReadOnlyList<AnswerOption> After(string none, IEnumerable<AnswerOption> options) =>
        [new("", none), .. options];

    /// <summary>Options that are shown as they are sent.</summary>
    public static IReadOnlyList<AnswerOption> After(string none, IEnumerable<string> names) =>
        After(none, names.Select(name => new AnswerOption(name, name)));
}
