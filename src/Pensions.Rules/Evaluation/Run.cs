using Pensions.Rules.Inputs;
using Pensions.Rules.Releases;
using Pensions.Rules.Steps;
using Pensions.Rules.Values;

namespace Pensions.Rules.Evaluation;

/// <summary>One case being worked, and then its answer with the working.</summary>
internal sealed class Run
{
    private int work = Limits.Work;
    private (string? Set, LocalDate After) lastReview;

    private Run(Plan plan) => Frame = Root = new Frame(this, plan, 0);

    public Outcome Outcome { get; private set; }

    /// <summary>Has no meaning in an invalid case.</summary>
    public LocalDate EffectiveDate { get; private init; }

    public string? Reference { get; private init; }

    /// <summary>The inputs that were given, in the workflow's order; absent where a default applied.</summary>
    public Value[] Given { get; private set; } = [];

    /// <summary>In the workflow's order. Empty unless the outcome is calculated.</summary>
    public Value[] Outputs { get; private set; } = [];

    public List<Notice> Notices { get; } = [];

    public List<TraceEntry> Trace { get; } = new(24);

    /// <summary>Every release that had a say, the calculation's own first.</summary>
    public List<Release> Releases { get; } = [];

    /// <summary>Every table and constant asked for, found or not, with the date it was asked for.</summary>
    public List<(Provision Provision, LocalDate On)> Reads { get; } = new(8);

    public Frame Root { get; }

    public Frame Frame { get; set; }

    public HashSet<(Step, int)>? Reached { get; private init; }

    public static Run Case(Plan plan, RawCase raw, LocalDate? date, HashSet<(Step, int)>? reached)
    {
        var run = new Run(plan) { EffectiveDate = date ?? plan.Release.EffectiveFrom, Reference = raw.Reference, Reached = reached };
        try
        {
            var binder = new Binder(run.Root);
            binder.Read(raw);
            run.Given = run.Root.Slots[..plan.Workflow.Inputs.Length];
            if (raw.Problems is not [{ Code: RawCase.Unreadable }]) binder.Complete();
            if (binder.Problems is { } problems)
            {
                run.Outcome = Outcome.Invalid;
                run.Notices.AddRange(problems);
                return run;
            }

            run.Enter(run.Root);
            if (run.Execute(run.Root)) run.Outputs = plan.Workflow.Collect(run.Root);
        }
        catch (Stopped)
        {
            // The outcome and its notice are already set.
        }
        catch (Exception e) when (e is ArithmeticException or InvalidOperationException or ArgumentException)
        {
            var cause = e is InvalidOperationException { InnerException: { } inner } ? inner : e;
            var words = cause switch { DivideByZeroException => "It divides by nil.", OverflowException => "A number is too large.", ArgumentException => "A date or a number is out of range.", _ => cause.Message };
            throw PensionsException.Fault($"{run.Frame.Plan.Release.Name}, {run.Frame.Step?.Head.Place ?? "checking the inputs"}: {words} This is a fault in the workflow, so there is no answer.", e);
        }

        foreach (var entry in reached is null ? [] : run.Trace)
        {
            if (entry is { Subject: ComputeStep or CallStep, Branch: 0 }) reached!.Add(((Step)entry.Subject, 0));
        }

        return run;
    }

    /// <summary>Tries the condition of an input that reads only one other, so that a form can hide what does not apply.</summary>
    public static bool Holds(Plan plan, Applies applies, Value other)
    {
        var frame = new Run(plan).Root;
        frame.Slots[applies.Reads.Single().Slot] = other;
        return applies.Code.Run(frame);
    }

    /// <summary>Whether a release that was not in force for this case would have had a say in it, had it been approved last.</summary>
    public bool WouldUse(Release other) => other.IsWorkflow
        ? other.EffectiveFrom <= EffectiveDate && Releases.Exists(used => used != other && used.IsOf(other) && (used.EffectiveFrom <= other.EffectiveFrom || used.EffectiveFrom > EffectiveDate))
        : Reads.Exists(read => read.Provision.Set == other.Name && other.Touches(read.Provision.Item) && other.EffectiveFrom <= read.On
            && read.Provision.Release != other && !(read.Provision.Release?.EffectiveFrom > other.EffectiveFrom));

    public void Enter(Frame frame)
    {
        Frame = frame;
        Use(frame.Plan.Release);
    }

    public bool Execute(Frame frame) =>
        !frame.Plan.InForce ? Stop(Outcome.NoFactors, EngineNotices.NoRules(frame.Plan, EffectiveDate))
        : frame.Plan.Suspension is { } suspension ? Stop(Outcome.NoFactors, EngineNotices.Suspended(suspension, frame.Plan.Workflow.Paragraph))
        : Step.RunAll(frame.Plan.Workflow.Steps, frame);

    public void Spend(int amount)
    {
        if ((work -= amount) < 0) throw new InvalidOperationException($"The case needs more than the limit of {Text.Show.Count(Limits.Work)} steps and turns.");
    }

    /// <summary>Returns false, which ends the steps. The reason comes before any earlier notice.</summary>
    public bool Stop(Outcome outcome, Notice reason)
    {
        Outcome = outcome;
        Notices.Insert(0, reason);
        return false;
    }

    /// <summary>Returns true. A notice that has been given already is not repeated.</summary>
    public bool Note(Notice notice)
    {
        if (!Notices.Contains(notice)) Notices.Add(notice);
        return true;
    }

    public void NoteReview(string set, LocalDate after)
    {
        if (lastReview != (set, after)) Note(EngineNotices.MayBeSuperseded(set, after));
        lastReview = (set, after);
    }

    public void Read(Provision provision, LocalDate on)
    {
        foreach (var (earlier, date) in Reads)
        {
            if (earlier.Item == provision.Item && earlier.Set == provision.Set && date == on) return;
        }

        Reads.Add((provision, on));
        if (provision.Release is { } release) Use(release);
    }

    private void Use(Release release)
    {
        foreach (var used in Releases)
        {
            if (used == release) return;
        }

        Releases.Add(release);
    }

    /// <summary>Leaves an expression whose constant is not in force.</summary>
    internal sealed class Stopped : Exception;
}
