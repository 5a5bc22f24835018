using Pensions.Rules.Definitions;
using Pensions.Rules.Runtime;
using Pensions.Rules.Runtime.Inputs;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler.Emitting;

/// <summary>Turns a checked workflow into one that can run.</summary>
internal static class WorkflowEmitter
{
    public static CompiledWorkflow Emit(
        CheckedWorkflow workflow,
        WorkflowSource source,
        WorkflowDefinition definition
    ) =>
        new()
        {
            Source = source,
            Definition = definition,
            Checked = workflow,
            Inputs = [.. workflow.Inputs.Select(EmitInput)],
            Checks = [.. workflow.Checks.Select(EmitCheck)],
            Body = BlockEmitter.Emit(workflow.Steps),
            Uses = [.. workflow.Uses],
            OutputType = DataType.RecordOf(workflow.Outputs.Select(output => output.Field)),
            OutputSources = [.. workflow.Outputs],
            Headline = workflow.Headline,
            SlotCount = workflow.SlotCount,
            CallDepth = workflow.CallDepth,
            Errors = workflow.Errors,
            Lint = workflow.Lint,
        };

    private static Input EmitInput(CheckedInput input)
    {
        if (input.Applies is not { } applies)
        {
            return input.Input;
        }

        var condition = TermEmitter.ConditionCode(applies.Condition);
        return input.Input with
        {
            Applies = new Applies(applies.Text, applies.Words, condition, applies.Reads, applies.Otherwise),
        };
    }

    private static InputCheck EmitCheck(CheckedInputCheck check)
    {
        var invalid = TermEmitter.ConditionCode(check.Invalid);
        var message = TermEmitter.Template(check.Message);
        return new InputCheck(check.Text, check.Input, check.Paragraph, invalid, message, check.Reads)
        {
            Items = check.Items,
        };
    }
}
