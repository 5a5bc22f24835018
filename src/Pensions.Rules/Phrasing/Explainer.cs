using System.Runtime.CompilerServices;
using Pensions.Rules.Compiler;
using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Runtime;
using Pensions.Rules.Runtime.Steps;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Phrasing;

/// <summary>Explains each line of a case's working, by watching the case being worked again.</summary>
internal sealed class Explainer : IWitness
{
    private static readonly ConditionalWeakTable<CheckedWorkflow, Naming> Namings = [];

    private readonly List<Explanation> lines;

    private Explainer(int lineCount) => lines = new List<Explanation>(lineCount);

    /// <summary>One for each line of the trace.</summary>
    public static IReadOnlyList<Explanation> Explain(Run run)
    {
        if (run.Trace.Count == 0)
        {
            return [];
        }

        var explainer = new Explainer(run.Trace.Count);
        var again = run.Again(explainer);

        // That would be a bug in the engine. Even so, no sum must stand beside a figure that it does not give.
        return HaveSameLines(run, again) ? explainer.lines : new Explanation[run.Trace.Count];
    }

    public void LineAdded(in TraceEntry line, Frame frame)
    {
        try
        {
            lines.Add(Explain(line, frame));
        }
        catch (Exception e) when (WorkflowFault.IsOne(e))
        {
            // Such as a rate too vast to write as a percentage. The case itself has no fault.
            lines.Add(default);
        }
    }

    public void LineRemoved(int index) => lines.RemoveAt(index);

    private static bool HaveSameLines(Run one, Run other)
    {
        var same = one.Trace.Count == other.Trace.Count;
        for (var i = 0; same && i < one.Trace.Count; i++)
        {
            same = one.Trace[i].Value.Equals(other.Trace[i].Value);
        }

        return same;
    }

    private static Explanation Explain(in TraceEntry line, Frame frame)
    {
        if (line.Subject is not Step step)
        {
            return default;
        }

        var checkedStep = step.Head.Checked;
        if (line.Branch == Fallback.Branch)
        {
            return Computed(checkedStep.Work.Otherwise!, step, line.Value, frame);
        }

        return checkedStep.Work switch
        {
            ComputeWork compute => Computed(compute.Value, step, line.Value, frame),
            EachWork each when line.Branch == EachStep.Turn => new Explanation(null) { Heading = Heading(each, frame) },
            EachWork each => new Explanation(Turns(each.Source, frame).ToString()),
            MessageWork when checkedStep.When is { } when => new Explanation(Reasons(frame).Write(when).ToString()),
            _ => default,
        };
    }

    private static Naming NamingOf(Frame frame) =>
        Namings.GetValue(frame.Plan.Workflow.Checked, static workflow => new Naming(workflow));

    private static ReasonWriter Reasons(Frame frame) => new(new TermEvaluator(frame.Slots), NamingOf(frame));

    private static Explanation Computed(Term whole, Step step, Value value, Frame frame)
    {
        var evaluator = new TermEvaluator(frame.Slots);
        var term = evaluator.Taken(whole);
        if (step.Type.Kind == Kind.YesNo)
        {
            return new Explanation(Reasons(frame).Write(term).ToString());
        }

        if (!step.Type.IsScalar)
        {
            return new Explanation(Reasons(frame).Describe(term).ToString());
        }

        var isMoney = step.Type.Unit == Unit.Money;
        var sums = new SumWriter(evaluator);
        var sum = sums.Write(term, step.Type, toPenny: isMoney && value.Exact == Functions.Pence(value.Exact));
        var isOneValue =
            sum.Text != "" || (sums.ValueCount <= 1 && sum.ToString() == ValueFormat.Labelled(value, step.Type));
        if (isOneValue && sums.LastValue is { } picked && IsFromList(picked) && ReferenceEquals(picked, term))
        {
            return new Explanation(Reasons(frame).Describe(term).ToString());
        }

        var isRepeat = isOneValue && sums.LastValue is SlotTerm source && IsOnSheet(source, frame);
        var isIdleNil = isMoney && value.Exact == 0 && !sums.ShowsMoney;
        var worked =
            isOneValue && step.Type.Kind == Kind.Text ? ValueFormat.Labelled(value, step.Type) : sum.ToString();
        return new Explanation(worked) { AddsNothing = isMoney && (isRepeat || isIdleNil) && !IsHeadline(step, frame) };
    }

    private static bool IsFromList(Term term) =>
        term is ListOperatorTerm || (term is FieldTerm field && IsFromList(field.Record));

    /// <summary>A sheet lists the inputs that were given, and the steps that are not detail.</summary>
    private static bool IsOnSheet(SlotTerm source, Frame frame)
    {
        if (NamingOf(frame).StepOf(source) is { } step)
        {
            return !step.Definition.IsDetail;
        }

        var given = frame.Run.Given;
        return frame == frame.Run.Root && source.Slot < given.Length && given[source.Slot].IsPresent;
    }

    private static bool IsHeadline(Step step, Frame frame)
    {
        var workflow = frame.Plan.Workflow;
        var headline = Array.FindIndex(workflow.Outputs, output => output.Name == workflow.Headline?.Name);
        return frame == frame.Run.Root && workflow.OutputSlots[headline] == step.Slot;
    }

    /// <summary>Null where the turn is known only by its number.</summary>
    private static string? Heading(EachWork each, Frame frame)
    {
        if (each.Title is not { } title)
        {
            var item = each.Source.ItemType;
            return item.IsScalar ? ValueFormat.Labelled(frame.Slots[each.ItemSlot], item) : null;
        }

        var evaluator = new TermEvaluator(frame.Slots);
        var parts = title.Parts.Select(part =>
            part.Before + ValueFormat.Labelled(evaluator.ValueOf(part.Term), part.Term.Type)
        );
        return string.Concat(parts) + title.Rest;
    }

    private static Phrase Turns(TurnSource source, Frame frame)
    {
        if (source is ListSource list)
        {
            return Phrase.Of(
                Tightness.Open,
                "taken in turn for each item of ",
                Reasons(frame).Describe(list.List).AsOperand()
            );
        }

        var range = (RangeSource)source;
        var evaluator = new TermEvaluator(frame.Slots);
        var first = Show.Number(evaluator.ValueOf(range.First).Number);
        var last = Show.Number(evaluator.ValueOf(range.Last).Number);
        return $"taken in turn for each number from {first} {(range.CountsDown ? "down to" : "to")} {last}";
    }
}
