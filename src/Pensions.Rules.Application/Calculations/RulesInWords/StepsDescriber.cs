using Pensions.Rules.Compiler;
using Pensions.Rules.Definitions;
using Pensions.Rules.Phrasing;

namespace Pensions.Rules.Application.Calculations;

/// <summary>Every part of every step, in words.</summary>
internal sealed class StepsDescriber(Plan plan, Naming naming)
{
    /// <summary>That of a stop or a notice whose author gave it none.</summary>
    private const string UsualLabel = "Outcome";

    private readonly RuleWriter writer = new(naming);

    /// <summary>A table's name, which a page makes a link unless its set is left to a caller.</summary>
    public static RuleSpan TableOf(string set, string table) => new(table) { Set = set == "" ? null : set };

    public List<RulePart> Describe(IReadOnlyList<StepDefinition> written, IReadOnlyList<CheckedStep> steps) =>
        [.. written.Select(definition => Describe(definition, steps))];

    private static string HeadingOf(StepDefinition step)
    {
        if (step is not MessageStepDefinition message)
        {
            return Naming.LabelOf(step.Name, step.Label);
        }

        var act = message.Stop is { } outcome ? $"Stop: {Naming.Spaced(outcome.Name())}" : "Give a notice";
        return step.Label == UsualLabel ? act : $"{act} ({step.Label})";
    }

    private static string? MarkOf(StepDefinition step) =>
        step switch
        {
            { IsDetail: true } => "Detail",
            MessageStepDefinition { Level: NoticeLevel.Check } => "Check",
            _ => null,
        };

    /// <summary>A step that is in error has no terms, so it can only be shown as it was written.</summary>
    private RulePart Describe(StepDefinition definition, IReadOnlyList<CheckedStep> steps)
    {
        var clauses = new Clauses();
        var part = new RulePart(HeadingOf(definition), definition.Name, clauses)
        {
            Paragraph = definition.Paragraph,
            Mark = MarkOf(definition),
        };
        if (steps.FirstOrDefault(step => ReferenceEquals(step.Definition, definition)) is not { } step)
        {
            clauses.Say("In error", definition.Formula);
            return part;
        }

        if (step.When is { } when)
        {
            clauses.Say(step.Work is MessageWork ? "If" : "Only if", writer.Condition(when));
        }

        AddWork(step, clauses);
        AddValue(step, clauses);
        var closing = new Clauses();
        if (step.Work is EachWork each)
        {
            AddEndOfTurn((EachStepDefinition)definition, each, closing);
            part = part with { Parts = Describe(definition.Steps, each.Steps) };
        }

        return part with
        {
            Number = step.Number,
            Closing = closing,
        };
    }

    private void AddWork(CheckedStep step, Clauses clauses)
    {
        switch (step.Work)
        {
            case ComputeWork compute when compute.Type.Kind == Kind.YesNo:
                clauses.Say("Is yes if", writer.Condition(compute.Value));
                break;
            case ComputeWork compute:
                clauses.Say("Is", writer.Write(compute.Value, compute.Type));
                break;
            case LookupWork lookup:
                AddLookup((LookupStepDefinition)step.Definition, lookup, clauses);
                break;
            case CallWork call:
                new CallDescriber(plan, writer, (CallStepDefinition)step.Definition).AddTo(clauses, call);
                break;
            case EachWork each:
                AddStartOfTurn((EachStepDefinition)step.Definition, each, clauses);
                break;
            case MessageWork message:
                AddMessage((MessageStepDefinition)step.Definition, message, clauses);
                break;
        }
    }

    private void AddValue(CheckedStep step, Clauses clauses)
    {
        if (step.Work.Otherwise is { } otherwise)
        {
            clauses.Say("Otherwise", writer.Write(otherwise, step.Work.Type));
        }

        if (step.Definition.As is { } shown)
        {
            clauses.Say("Shown as", KindWords.Of(shown));
        }

        if (step.Definition is ComputeStepDefinition { Choices.Count: > 0 } compute)
        {
            clauses.Say("Can be", KindWords.Of(compute.Choices));
        }
    }

    private void AddMessage(MessageStepDefinition definition, MessageWork message, Clauses clauses)
    {
        clauses.Say("Says", writer.Write(message.Message));
        if (definition.Input is { } input)
        {
            clauses.Say("About", naming.OfPath(input));
        }
    }

    private void AddLookup(LookupStepDefinition definition, LookupWork lookup, Clauses clauses)
    {
        foreach (var (index, choice) in lookup.Choices.Index())
        {
            var table = TableOf(choice.Use.Set, choice.Use.Item);
            var rest = Qualifiers(choice, definition).SelectMany(Clauses.SpansOf);
            clauses.Add(new RuleClause(index == 0 ? "Read" : "Or else", [table, .. rest]));
        }

        Phrase[] month = lookup.Month is null ? [] : [", month ", writer.Write(lookup.Month).AsOperand()];
        var row = writer.Write(lookup.Row);
        clauses.Say("At row", [month.Length == 0 ? row : row.AsOperand(), .. month]);
        if (lookup.ColumnFrom is { } column)
        {
            clauses.Say("In column", writer.Write(column));
        }

        clauses.SayIfAny(
            "Between rows",
            definition.Interpolates ? "take the straight line from one to the next" : null
        );
        clauses.SayIfAny("If blank", definition.MayBeBlank ? "it has no value, and the case goes on" : null);
        if (lookup.IfMissing is { } message)
        {
            clauses.Say("If no table", "say: ", writer.Write(message));
        }
    }

    private IEnumerable<Phrase> Qualifiers(CheckedTableChoice choice, LookupStepDefinition step)
    {
        if (plan.Workflow.Definition.FactorSets.Count > 1)
        {
            yield return choice.Use.Set == "" ? $" of the set “{choice.Use.Alias}”" : $" of {choice.Use.Set}";
        }

        if (choice.Definition.Column is { } column)
        {
            yield return $", column “{column}”";
        }

        if (choice.When is { } when)
        {
            yield return Phrase.Of(Tightness.Open, ", if ", writer.Condition(when));
        }

        if (choice.Definition.Paragraph != step.Paragraph)
        {
            yield return $" ({Display.Citation("paragraph", choice.Definition.Paragraph)})";
        }
    }

    private void AddStartOfTurn(EachStepDefinition definition, EachWork each, Clauses clauses)
    {
        clauses.Say("For each", Naming.OfLoop(definition.Item), SourceOf(each.Source));
        foreach (var (written, carry) in definition.Carries.Zip(each.Carries))
        {
            clauses.Say("At first", Naming.OfLoop(written.Name), " is ", writer.Write(carry.Start));
        }

        if (each.Title is { } title)
        {
            clauses.Say("Headed", writer.Write(title));
        }
    }

    private Phrase SourceOf(TurnSource source)
    {
        if (source is not RangeSource range)
        {
            return Phrase.Of(Tightness.Open, " in ", writer.Write(((ListSource)source).List));
        }

        var pattern = range.CountsDown ? " from {0} down to {1}" : " from {0} up to {1}";
        return Phrase.Fill(
            Tightness.Open,
            pattern,
            writer.Write(range.First).AsOperand(),
            writer.Write(range.Last).AsOperand()
        );
    }

    private void AddEndOfTurn(EachStepDefinition definition, EachWork each, Clauses clauses)
    {
        if (each.Yield is RecordYield record)
        {
            foreach (var (index, term) in record.Fields.Index())
            {
                var field = Naming.Of(record.Type.Fields[index]);
                clauses.Say(index == 0 ? "Each gives" : "and", Assignment(field, writer.Write(term)));
            }
        }
        else
        {
            clauses.Say("Each gives", writer.Write(((ValueYield)each.Yield).Value));
        }

        foreach (var (written, carry) in definition.Carries.Zip(each.Carries))
        {
            clauses.Say("Next turn", Naming.OfLoop(written.Name), " is ", writer.Write(carry.Next));
        }

        if (each.Until is { } until)
        {
            clauses.Say("Until", "a turn in which ", writer.Condition(until), ", which is the last");
        }
    }

    private static Phrase Assignment(Phrase name, Phrase value) =>
        name.ToString().Equals(value.ToString(), StringComparison.OrdinalIgnoreCase)
            ? name
            : Phrase.Of(Tightness.Open, name, " = ", value);
}
