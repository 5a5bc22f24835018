using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using Pensions.Rules.Compiler;
using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Runtime;
using Pensions.Rules.Runtime.Steps;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Phrasing;

/// <summary>Explains the line that a step has just added, while its frame still holds the values behind it.</summary>
internal sealed class LineExplainer(Step step, Frame frame)
{
    private static readonly ConditionalWeakTable<CheckedWorkflow, Naming> Namings = [];

    private readonly TermEvaluator evaluator = new(frame.Slots);

    private Naming Naming => Namings.GetValue(frame.Plan.Workflow.Checked, static workflow => new Naming(workflow));

    private ReasonWriter Reasons => new(evaluator, Naming);

    private bool IsHeadline
    {
        get
        {
            var workflow = frame.Plan.Workflow;
            var headline = workflow.Checked.Outputs.FirstOrDefault(output => output.Field == workflow.Headline);
            return frame == frame.Run.Root && headline?.Slot == step.Slot;
        }
    }

    public Explanation Explain(in TraceEntry line)
    {
        var work = step.Head.Checked.Work;
        if (line.Branch == Fallback.Branch)
        {
            return Computed(work.Otherwise!, line.Value);
        }

        return work switch
        {
            ComputeWork compute => Computed(compute.Value, line.Value),
            LookupWork lookup when line.Branch == LookupStep.Between => Of(Interpolation(lookup)),
            EachWork each when line.Branch == EachStep.Turn => new Explanation(null) { Heading = Heading(each) },
            EachWork each => Of(Turns(each)),
            MessageWork => Of(Reasons.Write(step.Head.Checked.When!)),
            _ => default,
        };
    }

    private static Explanation Of(Phrase worked) => new(worked.ToString());

    /// <summary>An item that is picked from a list, or a count, is not the answer to any sum.</summary>
    private static bool IsPick(Term term) =>
        term switch
        {
            FieldTerm field => IsPick(field.Record),
            ListOperatorTerm list => list.Name is not nameof(ListOperators.Sum),
            _ => false,
        };

    private Explanation Computed(Term whole, Value value)
    {
        var term = evaluator.Taken(whole);
        if (step.Type.Kind == Kind.YesNo)
        {
            return Of(Reasons.Write(term));
        }

        if (!step.Type.IsScalar)
        {
            return Of(Reasons.Describe(term));
        }

        var isMoney = step.Type.Unit == Unit.Money;
        var sums = new SumWriter(evaluator);
        var sum = sums.Write(term, step.Type, toPenny: isMoney && value.Exact == Functions.Pence(value.Exact));
        var isOneValue = sum.Tightness >= Tightness.Negative && sums.ValueCount <= 1;
        if (isOneValue && IsPick(term))
        {
            return Of(Reasons.Describe(term));
        }

        // A text stands in quotation marks only among other words.
        var worked = step.Type.Kind == Kind.Text ? ValueFormat.Labelled(value, step.Type) : sum.ToString();
        var isRepeat = isOneValue && sums.LastValue is SlotTerm source && IsShownAs(source, value);
        var isIdleNil = isMoney && value.Exact == 0 && !sums.ShowsMoney;
        var addsNothing = isMoney && (isIdleNil || (isRepeat && !IsShareOfResult(value)));
        return new Explanation(worked) { AddsNothing = addsNothing && !IsHeadline };
    }

    /// <summary>
    /// An amount in one of the calculation's records says whose it is, such as who pays, even if it is a repeat.
    /// </summary>
    private bool IsShareOfResult(Value value)
    {
        if (frame != frame.Run.Root || value.Exact == 0)
        {
            return false;
        }

        var repeats = frame.Plan.Workflow.Checked.Steps.Select(each => each.Work).OfType<EachWork>();
        var fields = repeats.Select(each => each.Yield).OfType<RecordYield>().SelectMany(record => record.Fields);
        return fields.Any(field => field is SlotTerm named && named.Slot == step.Slot);
    }

    /// <summary>A sheet lists the inputs that were given, and the steps that are not detail.</summary>
    private bool IsShownAs(SlotTerm source, Value value)
    {
        if (source.Type.Unit != Unit.Money || !evaluator.ValueOf(source).Equals(value))
        {
            return false;
        }

        if (Naming.StepOf(source) is { } earlier)
        {
            return !earlier.Definition.IsDetail;
        }

        var given = frame.Run.Given;
        return frame == frame.Run.Root && source.Slot < given.Length && given[source.Slot].IsPresent;
    }

    /// <summary>The two lines before this one are its cells.</summary>
    private Phrase Interpolation(LookupWork lookup)
    {
        var trace = frame.Run.Trace;
        var lower = ValueWords.Of(trace[^3].Value, step.Type);
        var upper = ValueWords.Of(trace[^2].Value, step.Type);
        var number = evaluator.ValueOf(lookup.Row).Number;
        var rows = Neighbours.Of(trace[^2].From!.Table!, number)!.Value;

        var rise = OperatorWords.Arithmetic(ExpressionType.Subtract, upper, lower);
        var share = OperatorWords.Arithmetic(ExpressionType.Multiply, rise, Show.Number(number - rows.LowerKey));
        var span = rows.UpperKey - rows.LowerKey;
        var part = span == 1 ? share : OperatorWords.Arithmetic(ExpressionType.Divide, share, span.Digits());
        return OperatorWords.Arithmetic(ExpressionType.Add, lower, part);
    }

    /// <summary>Null where the turn is known only by its number.</summary>
    private string? Heading(EachWork each)
    {
        if (each.Title is not { } title)
        {
            var item = each.Source.ItemType;
            return item.IsScalar ? ValueFormat.Labelled(frame.Slots[each.ItemSlot], item) : null;
        }

        return string.Concat(title.Parts.Select(part => part.Before + Words(part.Term))) + title.Rest;
    }

    private string Words(Term term) => ValueFormat.Labelled(evaluator.ValueOf(term), term.Type);

    private Phrase Turns(EachWork each)
    {
        var turns = Phrase.Of(Tightness.Open, "taken in turn for each ", Source(each.Source));
        if (each.Until is not { } until)
        {
            return turns;
        }

        return Phrase.Of(Tightness.Open, turns, ", until ", new RuleWriter(Naming).Condition(until));
    }

    private Phrase Source(TurnSource source)
    {
        if (source is RangeSource range)
        {
            return $"number from {Words(range.First)} {(range.CountsDown ? "down to" : "to")} {Words(range.Last)}";
        }

        return Phrase.Of(Tightness.Open, "item of ", Reasons.Describe(((ListSource)source).List).AsOperand());
    }
}
