namespace Pensions.Rules.Server.Pages.Shared;

/// <summary>One row of a summary list. A row with no value is left out.</summary>
internal sealed record Fact(string Label, string? Value);
