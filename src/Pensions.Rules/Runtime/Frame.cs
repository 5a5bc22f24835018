using Pensions.Rules.Runtime.Steps;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime;

/// <summary>The values of one workflow during one case. Compiled steps read and write it.</summary>
internal sealed class Frame(Run run, Plan plan, int depth)
{
    /// <summary>
    /// Those of this thread's last case, emptied. Allocating them afresh took a tenth of a calculation's time.
    /// </summary>
    [ThreadStatic]
    private static Value[]? spareSlots;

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

    /// <summary>Finds what is in force for a table or a constant, and notes that its release had a say.</summary>
    public Reading Read(FactorUse use, object subject)
    {
        var reading = use.AsAtSlot is { } slot
            ? plan.ReadAsAt(use, subject, Slots[slot].Date)
            : plan.Read(use, subject, run.EffectiveDate);
        if (reading.From.Release is { } release)
        {
            run.Use(release);
        }

        return reading;
    }

    /// <summary>Sets a step's value, and adds it to the working.</summary>
    public void Keep(Step step, Value value, int branch)
    {
        Slots[step.Slot] = value;
        AddLine(new TraceEntry(step, value, Depth, branch));
    }

    /// <summary>Every line of the working is added here.</summary>
    public void AddLine(in TraceEntry line)
    {
        run.Trace.Add(line);
        run.Witness?.LineAdded(line, this);
    }

    public void Clear(int slot) => Slots[slot] = default;

    public void SetNil(int slot) => Slots[slot] = new Value(0);

    /// <summary>
    /// A constant is read, and enters the working, where it is first needed. It then stays in its slot.
    /// </summary>
    public Value Constant(int index, int slot)
    {
        if (!Slots[slot].IsPresent)
        {
            Slots[slot] = Load(plan.Workflow.Uses[index]);
        }

        return Slots[slot];
    }

    /// <summary>Leaves the slots for the next case.</summary>
    public void Close()
    {
        Slots.AsSpan(0, plan.Workflow.SlotCount).Clear();
        spareSlots = Slots;
        Slots = [];
    }

    private static Value[] TakeSlots(int count)
    {
        var slots = spareSlots;
        if (slots is null || slots.Length < count)
        {
            return new Value[count];
        }

        spareSlots = null;
        return slots;
    }

    private Value Load(FactorUse use)
    {
        var reading = Read(use, use);
        if (reading.From.Constant is not { } constant)
        {
            var date = reading.From.AsAt ?? run.EffectiveDate;
            var paragraph = Step?.Head.Paragraph ?? plan.Workflow.Paragraph;
            run.NoteMissed(reading.From);
            run.Stop(Outcome.NoFactors, EngineNotices.NotInForce(use, date, paragraph));
            throw new RunStoppedException();
        }

        AddLine(new TraceEntry(reading, constant.Value, Depth));
        return constant.Value;
    }
}
