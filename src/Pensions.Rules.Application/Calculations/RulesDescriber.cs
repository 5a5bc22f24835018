using Pensions.Rules.Definitions;

namespace Pensions.Rules.Application.Calculations;

/// <summary>Sets a workflow's definition out for a person to read.</summary>
internal static class RulesDescriber
{
    public static RulesDescription Describe(Knowledge now, RulesRequest request, LocalDate on)
    {
        var plan = request.Release is { } id
            ? PlanOf(now, id)
            : now.Catalogue.RequireWorkflow(request.Calculation).DescribedPlan(on);
        var state = now.Require(ReleaseId.Of(plan.Release));
        var definition = plan.Release.Definition;
        var constants = plan.Workflow.Uses.Where(use => use.Shape is null);
        return new RulesDescription(definition.Title, ReleaseReports.Brief(state), on, Describe(definition.Steps, plan))
        {
            Description = definition.Description,
            Guidance = definition.Guidance,
            NextReleaseFrom = state.IsLive ? now.Catalogue.NextReleaseFrom(plan.Release) : null,
            Inputs = Array.ConvertAll(plan.Workflow.Inputs, Describer.Describe),
            InvalidIf = [.. definition.InvalidConditions],
            Constants = [.. constants.Select(use => Describe(use, now.Catalogue, on))],
            Outputs = Array.ConvertAll(plan.Workflow.Outputs, Describer.Describe),
        };
    }

    /// <summary>A draft may call other drafts.</summary>
    private static Plan PlanOf(Knowledge now, ReleaseId id)
    {
        var release = now.Require(id).Release;
        if (!release.IsWorkflow)
        {
            throw PensionsException.NotFound("That release is not one of rules.");
        }

        return Plan.Link(now.Catalogue.With([.. now.Drafts]), release, release.EffectiveFrom);
    }

    private static RuleConstant Describe(FactorUse use, Catalogue catalogue, LocalDate on)
    {
        var constant = catalogue.Factor(use.Set, use.Item, on).Constant;
        return new RuleConstant(
            use.Name,
            constant?.Label,
            constant is null ? null : new ResultValue(constant.Value, use.Type)
        );
    }

    private static List<RuleStep> Describe(IReadOnlyList<StepDefinition> steps, Plan plan) =>
        [.. steps.Select(step => Describe(step, plan))];

    private static RuleStep Describe(StepDefinition step, Plan plan)
    {
        var common = new RuleStep(StepKind.Compute, step.Name, step.Label, step.Formula)
        {
            Paragraph = step.Paragraph,
            When = step.When,
            Otherwise = step.Otherwise,
        };
        return step switch
        {
            LookupStepDefinition lookup => common with { Kind = StepKind.Lookup, Tables = TablesOf(lookup) },
            CallStepDefinition call => common with
            {
                Kind = StepKind.Call,
                Callee = call.Callee,
                CalleeTitle = plan.Callees.GetValueOrDefault(call.Callee)?.Release.Definition.Title ?? call.Callee,
            },
            EachStepDefinition => common with { Kind = StepKind.Each, Steps = Describe(step.Steps, plan) },
            MessageStepDefinition { Stop: { } outcome } => common with { Kind = StepKind.Stop, Outcome = outcome },
            MessageStepDefinition => common with { Kind = StepKind.Notice },
            _ => common,
        };
    }

    private static List<RuleTable> TablesOf(LookupStepDefinition lookup) =>
        [
            .. lookup.Choices.Select(choice => new RuleTable(
                choice.When,
                choice.Set ?? choice.Alias,
                choice.Table,
                lookup.FormulaOf(choice),
                choice.Paragraph
            )),
        ];
}
