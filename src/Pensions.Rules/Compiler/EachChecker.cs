using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Definitions;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler;

/// <summary>Checks an <c>each</c>. Its item, carried values and inner steps are in reach only within it.</summary>
internal sealed class EachChecker(EachStepDefinition step, StepSite site)
{
    private readonly Scope turnScope = site.WhenRun.Inner();
    private readonly FindingPlace place = site.Place;

    public StepResult Check()
    {
        var source = CheckSource();

        // A start is worked out before the first turn, so it can use neither the item nor another carried value.
        var openCarries = CheckStarts();
        var item = Declare(step.Item, source.ItemType);
        item.Used = true;
        if (source.Turns is ListSource { List: SlotTerm list })
        {
            turnScope.GoThrough(list.Slot, item);
        }

        var carried = openCarries.ConvertAll(carry => Declare(carry.Definition.Name, carry.Start?.Type));

        var title = step.Title is null ? null : CheckedTemplate.Check(step.Title, turnScope, place.At("title"));
        var steps = StepChecker.CheckAll(step.Steps, turnScope, place);
        var carries = openCarries.Zip(carried, CheckNext).OfType<CheckedCarry>().ToList();
        var yielded = CheckYield();
        var until = turnScope.Check(step.Until, place.At("until"), Kind.YesNo);
        if (yielded is null)
        {
            return StepResult.InError(type: null);
        }

        if (source.Turns is null)
        {
            return StepResult.InError(DataType.ListOf(yielded.Type));
        }

        return StepResult.Of(
            new EachWork(source.Turns, item.Slot, yielded)
            {
                Carries = carries,
                Title = title,
                Steps = steps,
                Until = until,
                DatedConstants = site.Context.ConstantsDatedFrom(item.Slot),
            }
        );
    }

    private SourceResult CheckSource()
    {
        place.At("downTo");
        if (step is { In: not null, From: null, To: null, DownTo: null })
        {
            var list = site.WhenRun.Check(step.In, place, Kind.List);
            return new SourceResult(list?.Type.Item, list is null ? null : new ListSource(list));
        }

        var hasOneEnd = step is { To: not null, DownTo: null } or { To: null, DownTo: not null };
        if (step.In is null && step.From is not null && hasOneEnd)
        {
            return new SourceResult(DataType.Number, CheckRange());
        }

        place.Error("wrong-form", "'each' needs either 'in', or 'from' with one of 'to' and 'downTo'.");
        return new SourceResult(ItemType: null, Turns: null);
    }

    private RangeSource? CheckRange()
    {
        var first = site.WhenRun.Check(step.From, place, Kind.Number);
        var last = site.WhenRun.Check(step.To ?? step.DownTo, place, Kind.Number);
        return first is null || last is null ? null : new RangeSource(first, last, CountsDown: step.To is null);
    }

    private List<OpenCarry> CheckStarts()
    {
        place.At("carry");
        var carries = new List<OpenCarry>();
        foreach (var carry in step.Carries)
        {
            var carryPlace = site.Context.Enter(carry.Written);
            carries.Add(new OpenCarry(carry, turnScope.Check(carry.Start, carryPlace.At("start")), carryPlace));
        }

        return carries;
    }

    private Variable Declare(string name, DataType? type)
    {
        var variable = new Variable(name, name, type, site.Context.NewSlot());
        site.Context.Declare(variable, turnScope, place);
        return variable;
    }

    private CheckedCarry? CheckNext(OpenCarry carry, Variable variable)
    {
        var next = turnScope.Check(carry.Definition.Next, carry.Place.At("next"));
        carry.Place.Finish();
        if (carry.Start is null || next is null)
        {
            return null;
        }

        if (DataType.Common(carry.Start.Type, next.Type) is null)
        {
            place.Error(
                "type-error",
                $"'{variable.Name}' starts as {carry.Start.Type}, but its 'next' is {next.Type}."
            );
        }

        return new CheckedCarry(variable.Slot, carry.Start, next);
    }

    private CheckedYield? CheckYield()
    {
        place.At("yield");
        if (step.Yield is null)
        {
            return CheckRecordYield();
        }

        var value = turnScope.CheckRequired(step.Yield, place);
        if (value?.Type.Kind == Kind.List)
        {
            place.Error("type-error", "A turn cannot yield a bare list. Yield a record that holds it.");
            return null;
        }

        return value is null ? null : new ValueYield(value);
    }

    private RecordYield? CheckRecordYield()
    {
        var soundNames = step.YieldFields.Select(field => field.Name).Distinct().Count(Spelling.IsIdentifier);
        if (soundNames < step.YieldFields.Count)
        {
            place.Error("bad-name", "Each field of 'yield' needs its own name, of letters and digits.");
        }

        var terms = new List<Term>();
        var fields = new List<Field>();
        foreach (var field in step.YieldFields)
        {
            if (turnScope.CheckOptional(field.Expression, place) is { } term)
            {
                terms.Add(term);
                fields.Add(new Field(field.Name, LabelOf(field, term), term.Type, term.Optional));
            }
        }

        return terms.Count == step.YieldFields.Count ? new RecordYield(terms, DataType.RecordOf(fields)) : null;
    }

    /// <summary>
    /// The label of the step or the field that it names, if that has one; or else the field's name with a capital.
    /// </summary>
    private string LabelOf(NamedExpression field, Term term)
    {
        // Stored messages hold these labels, so those of language 1 stay as they are.
        if (term is FieldTerm part && site.Context.Language > LanguageVersion.One)
        {
            var source = part.Record.Type.Fields[part.Index];
            if (source.Name == field.Name && source.Label != source.Name)
            {
                return source.Label;
            }
        }

        if (turnScope.Find(field.Expression) is { } variable && variable.Label != variable.Name)
        {
            return variable.Label;
        }

        return field.Name == "" ? "" : char.ToUpperInvariant(field.Name[0]) + field.Name[1..];
    }

    /// <summary>The item's type may be known though the source is in error, as with a range.</summary>
    private sealed record SourceResult(DataType? ItemType, TurnSource? Turns);

    /// <summary>A carried value whose <c>next</c> waits until the inner steps are in reach.</summary>
    private sealed record OpenCarry(CarryDefinition Definition, Term? Start, FindingPlace Place);
}
