using Pensions.Rules.Releases;
using Pensions.Rules.Steps;
using Pensions.Rules.Values;
using Pensions.Rules.Workflows;

namespace Pensions.Rules.Evaluation;

/// <summary>The values of one workflow during one case. Compiled steps read and write it.</summary>
internal sealed class Frame(Run run, Plan plan, int depth)
{
    public readonly Value[] Slots = new Value[plan.Workflow.SlotCount];

    /// <summary>That of the step being run; 0 while the inputs are checked.</summary>
    public int StepNumber;

    public Run Run => run;

    public Plan Plan => plan;

    /// <summary>How far the working is indented, by calls and by <c>each</c>.</summary>
    public int Depth { get; set; } = depth;

    /// <summary>The step being run, so that a fault can name it.</summary>
    public Step? Step => plan.Workflow.AllSteps.FirstOrDefault(step => step.Head.Number == StepNumber);

    public Provision Resolve(FactorUse use)
    {
        var provision = use.AsAtSlot is { } slot ? plan.ProvisionAsAt(use, Slots[slot].Date) : plan.Provision(use, run.EffectiveDate);
        if (provision.Release is { } release) run.Use(release);
        return provision;
    }

    public void Keep(Step step, Value value, int branch)
    {
        Slots[step.Slot] = value;
        run.Trace.Add(new TraceEntry(step, value, Depth, branch));
    }

    public void Clear(int slot) => Slots[slot] = default;

    public void SetNil(int slot) => Slots[slot] = Value.Nil;

    /// <summary>A constant is read, and enters the working, where it is first needed. It then stays in its slot.</summary>
    public Value Constant(int index, int slot) => Slots[slot].IsPresent ? Slots[slot] : Slots[slot] = Load(plan.Workflow.Uses[index]);

    private Value Load(FactorUse use)
    {
        var provision = Resolve(use);
        if (provision.Constant is not { } constant)
        {
            run.Missed(provision).Stop(Outcome.NoFactors, EngineNotices.NotInForce(use, provision.AsAt ?? run.EffectiveDate, Step?.Head.Paragraph ?? plan.Workflow.Paragraph));
            throw new Run.Stopped();
        }

        run.Trace.Add(new TraceEntry(use, constant.Value, Depth, from: provision));
        return constant.Value;
    }
}
