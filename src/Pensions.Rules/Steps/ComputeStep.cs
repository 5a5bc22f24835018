using Pensions.Rules.Evaluation;
using Pensions.Rules.Expressions;
using Pensions.Rules.Values;

namespace Pensions.Rules.Steps;

internal sealed class ComputeStep(StepHead head, string text, Code<Value> code) : Step(head)
{
    public static (Step? Step, DataType? Type) Read(StepSite site)
    {
        var text = site.Json.Required("be");
        var term = site.Scope.Read(text == "" ? null : text, site.Json, null, site.IfTrue);
        var (type, otherwise) = site.WithOtherwise(term?.Type);
        return (term is null || type is null ? null : new ComputeStep(site.Head, text, term.ToValue()) { Type = type, Otherwise = otherwise }, type);
    }

    public override string Formula(int branch = 0) => text;

    protected override bool Run(Frame frame)
    {
        frame.Run.Trace.Add(new TraceEntry(this, frame.Slots[Slot] = code.Run(frame), frame.Depth));
        return true;
    }
}
