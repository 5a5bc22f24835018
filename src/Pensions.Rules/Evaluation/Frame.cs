using Pensions.Rules.Releases;
using Pensions.Rules.Steps;
using Pensions.Rules.Values;
using Pensions.Rules.Workflows;

namespace Pensions.Rules.Evaluation;

/// <summary>The values of one workflow during one case. Compiled expressions read it.</summary>
internal sealed class Frame(Run run, Plan plan, int depth)
{
    public readonly Value[] Slots = new Value[plan.Workflow.SlotCount];

    public Run Run => run;

    public Plan Plan => plan;

    /// <summary>How far the working is indented, by calls and by <c>each</c>.</summary>
    public int Depth { get; set; } = depth;

    /// <summary>The step being run, so that a fault can name it.</summary>
    public Step? Step { get; set; }

    public LocalDate DateOf(FactorUse use) => use.AsAtSlot is { } slot ? Slots[slot].Date : run.EffectiveDate;

    public Provision Resolve(FactorUse use)
    {
        var date = DateOf(use);
        var provision = plan.Provision(use, date);
        run.Read(provision, date);
        return provision;
    }

    public Value Constant(int index)
    {
        var use = plan.Workflow.Uses[index];
        var reads = run.Reads.Count;
        var provision = Resolve(use);
        if (provision.Constant is not { } constant)
        {
            run.Stop(Outcome.NoFactors, EngineNotices.NotInForce(use, DateOf(use), Step?.Head.Paragraph ?? plan.Workflow.Paragraph));
            throw new Run.Stopped();
        }

        if (run.Reads.Count > reads) run.Trace.Add(new TraceEntry(use, constant.Value, Depth, From: provision));
        return constant.Value;
    }
}
