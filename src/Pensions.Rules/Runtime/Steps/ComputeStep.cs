namespace Pensions.Rules.Runtime.Steps;

/// <summary>Sets a value. Its expression is part of its block's code, so it has no work of its own.</summary>
internal sealed class ComputeStep(StepHead head) : Step(head);
