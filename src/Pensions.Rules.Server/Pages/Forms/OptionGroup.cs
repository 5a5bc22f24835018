namespace Pensions.Rules.Server.Pages.Forms;

/// <summary>Some options of a list, under a heading.</summary>
internal sealed record OptionGroup(string Heading, IReadOnlyList<AnswerOption> Options);
