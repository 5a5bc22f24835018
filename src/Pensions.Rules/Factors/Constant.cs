using Pensions.Rules.Values;

namespace Pensions.Rules.Factors;

/// <summary>A single number or date of a factor set.</summary>
internal sealed record Constant(string Name, Value Value, string? Label = null, string? Paragraph = null);
