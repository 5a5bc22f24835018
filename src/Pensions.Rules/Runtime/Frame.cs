using Pensions.Rules.Runtime.Steps;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime;

/// <summary>The values of one workflow during one case. Compiled steps read and write it.</summary>
internal sealed class Frame(Run run, Plan plan, int depth)
{
    /// <summary>Those of this thread's last case, emptied. Allocating them afresh took a tenth of a calculation's time.</summary>
    [ThreadStatic]
    private static Value[]? spare;

    /// <summary>There may be more than the workflow needs. They are gone once the case has been worked.</summary>
    public Value[] Slots = TakeSlots(plan.Workflow.SlotCount);

    /// <summary>That of the step being run; 0 while the inputs are checked.</summary>
    public int StepNumber;

    public Run Run => run;

    public Plan Plan => plan;

    /// <summary>How far the working is indented, by calls and by <c>each</c>.</summary>
    public int Depth { get; set; } = depth;

    /// <summary>The step being run, so that a fault can name it.</summary>
    public Step? Step => plan.Workflow.AllSteps.FirstOrDefault(step => step.Head.Number == StepNumber);

    public Reading Read(FactorUse use, object subject)
    {
        var reading = use.AsAtSlot is { } slot
            ? plan.ReadAsAt(use, subject, Slots[slot].Date)
            : plan.Read(use, subject, run.EffectiveDate);
        if (reading.From.Release is { } release)
            run.Use(release);
        return reading;
    }

    public void Keep(Step step, Value value, int branch)
    {
        Slots[step.Slot] = value;
        run.Trace.Add(new TraceEntry(step, value, Depth, branch));
    }

    public void Clear(int slot) => Slots[slot] = default;

    public void SetNil(int slot) => Slots[slot] = new Value(0);

    /// <summary>A constant is read, and enters the working, where it is first needed. It then stays in its slot.</summary>
    public Value Constant(int index, int slot) =>
        Slots[slot].IsPresent ? Slots[slot] : Slots[slot] = Load(plan.Workflow.Uses[index]);

    /// <summary>Leaves the slots for the next case.</summary>
    public void Close()
    {
        Slots.AsSpan(0, plan.Workflow.SlotCount).Clear();
        (spare, Slots) = (Slots, []);
    }

    private static Value[] TakeSlots(int count)
    {
        if (spare is not { } slots || slots.Length < count)
            return new Value[count];
        spare = null;
        return slots;
    }

    private Value Load(FactorUse use)
    {
        var reading = Read(use, use);
        if (reading.From.Constant is not { } constant)
        {
            run.Missed(reading.From)
                .Stop(
                    Outcome.NoFactors,
                    EngineNotices.NotInForce(
                        use,
                        reading.From.AsAt ?? run.EffectiveDate,
                        Step?.Head.Paragraph ?? plan.Workflow.Paragraph
                    )
                );
            throw new Run.Stopped();
        }

        run.Trace.Add(new TraceEntry(reading, constant.Value, Depth));
        return constant.Value;
    }
}
