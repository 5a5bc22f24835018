using Pensions.Rules.Compiler;
using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Phrasing;

namespace Pensions.Rules.Application.Calculations;

/// <summary>The stops that constants alone decide, such as one for a charge whose rate has become nil.</summary>
internal static class ConstantStops
{
    /// <summary>Whether one of them holds on the date, whatever the case.</summary>
    public static bool EndEveryCase(CompiledWorkflow workflow, Catalogue catalogue, LocalDate on)
    {
        var stops = workflow.Checked.Steps.Where(step =>
            step.Work is MessageWork { Stop: not (null or Outcome.NoFactors) }
        );
        var conditions = stops.Select(stop => stop.When).OfType<Term>().Where(ReadsNothingOfTheCase);
        return conditions.Any(condition => Holds(condition, new Value[workflow.SlotCount], catalogue, on));
    }

    private static bool ReadsNothingOfTheCase(Term condition) => !condition.WithAllParts().OfType<SlotTerm>().Any();

    private static bool Holds(Term condition, Value[] slots, Catalogue catalogue, LocalDate on)
    {
        foreach (var term in condition.WithAllParts().OfType<ConstantTerm>())
        {
            var use = term.Constant.Use;
            if (catalogue.Factor(use.Set, use.Item, on).Constant is not { } constant)
            {
                return false;
            }

            slots[term.Constant.Slot] = constant.Value;
        }

        try
        {
            return new TermEvaluator(slots).Holds(condition);
        }
        catch (Exception e) when (WorkflowFault.IsOne(e))
        {
            // A case would report the fault. It must not stop the other calculations from being listed.
            return false;
        }
    }
}
