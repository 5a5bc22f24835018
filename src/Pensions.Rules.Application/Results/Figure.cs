namespace Pensions.Rules.Application;

/// <summary>An input or an output of a result.</summary>
/// <param name="Name">Its name in JSON.</param>
/// <param name="Label">Its name in words.</param>
/// <param name="Value">What it came to.</param>
public sealed record Figure(string Name, string Label, ResultValue Value);
