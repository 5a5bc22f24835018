using Pensions.Rules.Releases;
using Pensions.Rules.Runtime.Inputs;
using Pensions.Rules.Runtime.Steps;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime;

/// <summary>One case being worked, and then its answer with the working.</summary>
internal sealed class Run
{
    private int work = Limits.Work;
    private (string? Set, LocalDate After) lastReview;
    private List<Provision>? missed;

    private Run(Plan plan) => (Trace, Frame) = (new(plan.UsualTrace), Root = new Frame(this, plan, 0));

    public Outcome Outcome { get; private set; }

    /// <summary>Has no meaning in an invalid case.</summary>
    public LocalDate EffectiveDate { get; private init; }

    public string? Reference { get; private init; }

    /// <summary>The inputs that were given, in the workflow's order; absent where a default applied.</summary>
    public Value[] Given { get; private set; } = [];

    /// <summary>In the workflow's order. Empty unless the outcome is calculated.</summary>
    public Value[] Outputs { get; private set; } = [];

    public List<Notice> Notices { get; } = [];

    public List<TraceEntry> Trace { get; }

    /// <summary>Every release that had a say, the calculation's own first.</summary>
    public List<Release> Releases { get; } = new(2);

    public Frame Root { get; }

    public Frame Frame { get; set; }

    public HashSet<(Step, int)>? Reached { get; private init; }

    public static Run Case(Plan plan, RawCase raw, LocalDate? date, HashSet<(Step, int)>? reached)
    {
        var run = new Run(plan)
        {
            EffectiveDate = date ?? plan.Release.EffectiveFrom,
            Reference = raw.Reference,
            Reached = reached,
        };
        var binder = new Binder(run.Root);
        binder.Read(raw);
        run.Given = run.Root.Slots[..plan.Workflow.Inputs.Length];
        return raw.Problems is [{ Code: RawCase.Unreadable }] ? run.Invalid(binder.Problems!) : Work(run, binder);
    }

    public static Run Case(Plan plan, Value[] given, LocalDate date)
    {
        var run = new Run(plan) { EffectiveDate = date, Given = given };
        given.CopyTo(run.Root.Slots, 0);
        return Work(run, new Binder(run.Root));
    }

    /// <summary>Tries the condition of an input that reads only one other, so that a form can hide what does not apply.</summary>
    public static bool Holds(Plan plan, Applies applies, Value other)
    {
        var frame = new Run(plan).Root;
        frame.Slots[applies.Reads.Single().Slot] = other;
        return applies.Code.Run(frame);
    }

    /// <summary>Whether a release that was not in force for this case would have had a say in it, had it been approved last.</summary>
    public bool WouldUse(Release other) =>
        other.IsWorkflow
            ? other.EffectiveFrom <= EffectiveDate
                && Releases.Exists(used =>
                    used != other
                    && used.IsOf(other)
                    && (used.EffectiveFrom <= other.EffectiveFrom || used.EffectiveFrom > EffectiveDate)
                )
            : Trace
                .Select(entry => entry.From)
                .OfType<Provision>()
                .Concat(missed ?? [])
                .Any(read =>
                    read.Set == other.Name
                    && other.Touches(read.Item)
                    && other.EffectiveFrom <= (read.AsAt ?? EffectiveDate)
                    && read.Release != other
                    && !(read.Release?.EffectiveFrom > other.EffectiveFrom)
                );

    public void Enter(Frame frame)
    {
        Frame = frame;
        Use(frame.Plan.Release);
    }

    public bool Execute(Frame frame) =>
        !frame.Plan.InForce ? Stop(Outcome.NoFactors, EngineNotices.NoRules(frame.Plan, EffectiveDate))
        : frame.Plan.Suspension is { } suspension
            ? Stop(Outcome.NoFactors, EngineNotices.Suspended(suspension, frame.Plan.Workflow.Paragraph))
        : frame.Plan.Workflow.Body.Run(frame);

    public void Spend(int amount)
    {
        if ((work -= amount) < 0)
            throw new InvalidOperationException(
                $"The case needs more than the limit of {Text.Show.Count(Limits.Work)} steps and turns."
            );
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
        if (!Notices.Contains(notice))
            Notices.Add(notice);
        return true;
    }

    public void NoteReview(string set, LocalDate after)
    {
        if (lastReview != (set, after))
            Note(EngineNotices.MayBeSuperseded(set, after));
        lastReview = (set, after);
    }

    /// <summary>Notes a table or a constant that was asked for but gave nothing, and so is not in the working.</summary>
    public Run Missed(Provision provision)
    {
        (missed ??= []).Add(provision);
        return this;
    }

    public void Use(Release release)
    {
        for (var i = Releases.Count - 1; i >= 0; i--)
        {
            if (Releases[i] == release)
                return;
        }

        Releases.Add(release);
    }

    private static Run Work(Run run, Binder binder)
    {
        try
        {
            binder.Complete();
            if (binder.Problems is { } problems)
                return run.Invalid(problems);
            run.Enter(run.Root);
            if (run.Execute(run.Root))
                run.Outputs = run.Root.Plan.Workflow.Collect(run.Root);
        }
        catch (Stopped)
        {
            // The outcome and its notice are already set.
        }
        catch (Exception e) when (e is ArithmeticException or InvalidOperationException or ArgumentException)
        {
            var cause = e is InvalidOperationException { InnerException: { } inner } ? inner : e;
            var words = cause switch
            {
                DivideByZeroException => "It divides by nil.",
                OverflowException => "A number is too large.",
                ArgumentException => "A date or a number is out of range.",
                _ => cause.Message,
            };
            throw PensionsException.Fault(
                $"{run.Frame.Plan.Release.Name}, {run.Frame.Step?.Head.Place ?? "checking the inputs"}: {words} This is a fault in the workflow, so there is no answer.",
                e
            );
        }

        run.Root.Close();
        if (run.Trace.Count > run.Root.Plan.UsualTrace)
            run.Root.Plan.UsualTrace = run.Trace.Count;
        if (run.Reached is null)
            return run;
        foreach (var entry in run.Trace)
        {
            if (entry is { Subject: ComputeStep or CallStep, Branch: 0 })
                run.Reached.Add(((Step)entry.Subject, 0));
        }

        return run;
    }

    private Run Invalid(List<Notice> problems)
    {
        Outcome = Outcome.Invalid;
        Notices.AddRange(problems);
        return this;
    }

    /// <summary>Leaves an expression whose constant is not in force.</summary>
    internal sealed class Stopped : Exception;
}
