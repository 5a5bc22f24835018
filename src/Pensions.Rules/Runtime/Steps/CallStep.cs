using Pensions.Rules.Runtime.Inputs;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime.Steps;

/// <summary>Runs another workflow on the same date and knowledge, and gives the record of its outputs.</summary>
internal sealed class CallStep(StepHead head, string callee, CallStep.Argument[] arguments) : Step(head)
{
    public string Callee => callee;

    /// <summary>False when the calculation has stopped.</summary>
    public bool Run(Frame frame)
    {
        var run = frame.Run;
        var plan = frame.Plan.Callees[callee];
        var inner = new Frame(run, plan, frame.Depth + 1);
        foreach (var argument in arguments)
        {
            var value = argument.Code.Run(frame);
            inner.Slots[argument.Input] = Convert(value, argument.Type, plan.Workflow.Inputs[argument.Input]);
        }

        frame.AddLine(new TraceEntry(this, new Value(callee), frame.Depth));
        run.Enter(inner);

        // The user cannot mend what the caller worked out, so the case is referred rather than invalid.
        var binder = new Binder(inner);
        binder.Complete();
        if (binder.Problems is { } problems)
        {
            run.Stop(Outcome.Refer, EngineNotices.CallRefused(plan.Workflow, problems.Notices[0], Head.Paragraph));
            return false;
        }

        if (!run.Execute(inner))
        {
            return false;
        }

        run.Frame = frame;
        frame.Slots[Slot] = new Value(plan.Workflow.Collect(inner));
        return true;
    }

    private static Value Convert(Value value, DataType from, Input to)
    {
        if (!value.IsPresent || !to.IsList)
        {
            return to.Normal(value);
        }

        var items = new Value[value.Items.Length];
        for (var i = 0; i < items.Length; i++)
        {
            items[i] = ConvertItem(value.Items[i], from.Item!, to.Fields);
        }

        return new Value(items);
    }

    /// <summary>Items pass by the names of their fields. One that the caller's item lacks is absent.</summary>
    private static Value ConvertItem(Value item, DataType from, Input[] to)
    {
        var fields = new Value[to.Length];
        for (var i = 0; i < fields.Length; i++)
        {
            var index = from.IndexOf(to[i].Name);
            fields[i] = index < 0 ? default : to[i].Normal(item.Items[index]);
        }

        return new Value(fields);
    }

    /// <param name="Input">The position of the callee's input, which is also its slot.</param>
    internal sealed record Argument(int Input, Code<Value> Code, DataType Type);
}
