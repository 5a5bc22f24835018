using Pensions.Rules.Evaluation;
using Pensions.Rules.Expressions;
using Pensions.Rules.Values;

namespace Pensions.Rules.Steps;

/// <summary>What every kind of step has.</summary>
/// <param name="Name">The name that it sets, or the code of its notice.</param>
/// <param name="Place">Where it is, for findings and faults.</param>
internal sealed record StepHead(string Name, string Place, string Label, string? Paragraph, string? When, Code<bool>? Condition);

internal abstract class Step(StepHead head)
{
    private readonly Code<bool>? condition = head.Condition;

    public StepHead Head => head;

    public JsonEncodedText JsonName { get; } = JsonEncodedText.Encode(head.Name);

    /// <summary>Where its value goes. Stops and notices have none.</summary>
    public int Slot { get; set; } = -1;

    public DataType Type { get; init; } = DataType.Text;

    /// <summary>The value when the condition does not hold. With none, the value is absent.</summary>
    public Fallback? Otherwise { get; init; }

    /// <summary>The ways through it that examples must reach.</summary>
    public virtual int Branches => 1;

    public virtual Step[] Inner => [];

    /// <summary>False when the calculation has stopped.</summary>
    public static bool RunAll(Step[] steps, Frame frame)
    {
        var run = frame.Run;
        run.Spend(steps.Length);
        foreach (var step in steps)
        {
            frame.Step = step;
            if (step.condition is null || step.condition.Run(frame))
            {
                if (!step.Run(frame)) return false;
            }
            else if (step.Slot >= 0)
            {
                step.Skip(frame);
            }
        }

        return true;
    }

    /// <summary>What it does, in the workflow's own notation.</summary>
    public abstract string Formula(int branch = 0);

    public virtual string? ParagraphOf(int branch) => head.Paragraph;

    protected abstract bool Run(Frame frame);

    private void Skip(Frame frame)
    {
        if (Otherwise is not { IsNil: false })
        {
            frame.Slots[Slot] = Otherwise is null ? default : new Value(0m);
            return;
        }

        frame.Run.Trace.Add(new TraceEntry(this, frame.Slots[Slot] = Otherwise.Code.Run(frame), frame.Depth, Fallback.Branch));
    }
}

internal sealed record Fallback(string Text, Code<Value> Code)
{
    public const int Branch = -1;

    /// <summary>A part that does not arise is left out of the working.</summary>
    public bool IsNil { get; } = Text == "0";
}
