namespace Pensions.Rules.Application;

/// <summary>A field that each item of a list may have.</summary>
/// <param name="Name">Its name in JSON.</param>
/// <param name="Label">Its name in words.</param>
/// <param name="Kind">What it holds.</param>
public sealed record ValueColumn(string Name, string Label, ValueKind Kind);
