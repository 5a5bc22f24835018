using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime.Inputs;

/// <summary>An input that applies only to some cases. To the rest it has one value, which alone may be given.</summary>
/// <param name="Words">The condition as a user would say it, to follow "applies only".</param>
/// <param name="Reads">The inputs that the condition names.</param>
internal sealed record Applies(string Text, string Words, Code<bool> Code, InputReference[] Reads, Value Otherwise);
