using Pensions.Rules.Compiler.Emitting;
using Pensions.Rules.Definitions;
using Pensions.Rules.Runtime;

namespace Pensions.Rules.Compiler;

/// <summary>
/// Checks a workflow's definition, and then emits it. It looks at no factors, so what a stored workflow means can never
/// depend on a later release; <see cref="FactorUseCheck"/> holds it against them.
/// </summary>
internal static class WorkflowCompiler
{
    /// <summary>
    /// It never throws for a mistake. All of them are in the result's <see cref="CompiledWorkflow.Errors"/>.
    /// </summary>
    /// <param name="callees">Each workflow that it calls, by name.</param>
    public static CompiledWorkflow Compile(WorkflowSource source, IReadOnlyDictionary<string, Callee> callees)
    {
        var workflow = WorkflowChecker.Check(source.Definition, callees);
        return WorkflowEmitter.Emit(workflow, source);
    }
}
