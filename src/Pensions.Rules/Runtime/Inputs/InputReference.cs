namespace Pensions.Rules.Runtime.Inputs;

/// <summary>An input that a condition reads. Its slot is its position among the inputs.</summary>
internal sealed record InputReference(string Name, int Slot);
