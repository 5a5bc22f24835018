using Pensions.Rules.Runtime;

namespace Pensions.Rules.Compiler;

/// <summary>A workflow that another calls, or why there is none to call.</summary>
internal sealed record Callee(CompiledWorkflow? Workflow, string? Problem);
