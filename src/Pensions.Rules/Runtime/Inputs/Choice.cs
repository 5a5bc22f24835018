namespace Pensions.Rules.Runtime.Inputs;

/// <summary>One value that a choice input takes, with its words for a form.</summary>
internal sealed record Choice(string Value, string Label);
