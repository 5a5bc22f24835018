using Pensions.Rules.Compiler;
using Pensions.Rules.Definitions;
using Pensions.Rules.Files.Releases;
using Pensions.Rules.Phrasing;

namespace Pensions.Rules.Application.Calculations;

/// <summary>Sets the whole of a workflow out in words, as it is linked to what it calls and borrows from.</summary>
internal sealed class RulesDescriber
{
    private readonly Plan plan;
    private readonly WorkflowDefinition definition;
    private readonly Naming naming;
    private readonly FactorsDescriber factors;

    /// <param name="on">The date whose constants to show.</param>
    public RulesDescriber(Plan plan, Catalogue catalogue, LocalDate on)
    {
        this.plan = plan;
        definition = plan.Workflow.Definition;
        naming = new Naming(plan.Workflow.Checked)
        {
            ConstantLabel = use => catalogue.Factor(use.Set, use.Item, on).Constant?.Label,
            NumbersSteps = true,
        };
        factors = new FactorsDescriber(plan.Workflow, naming, catalogue, on);
    }

    public static RulesDescription Describe(Knowledge now, RulesRequest request, LocalDate on)
    {
        var plan = request.Release is { } id
            ? PlanOf(now, id)
            : now.Catalogue.RequireWorkflow(request.Calculation).DescribedPlan(on);
        var state = now.Require(ReleaseId.Of(plan.Release));
        var definition = plan.Workflow.Definition;
        var parts = new RulesDescriber(plan, now.Catalogue, on).Parts();
        return new RulesDescription(definition.Title, ReleaseReports.Brief(state), on, parts)
        {
            Description = definition.Description,
            Guidance = definition.Guidance,
            NextReleaseFrom = state.IsLive ? now.Catalogue.NextReleaseFrom(plan.Release) : null,
            Errors = plan.Workflow.Errors,
            Files = [.. ReleaseExport.Files(plan.Release).Select(file => file.Name)],
        };
    }

    public RuleParts Parts()
    {
        var inputs = new InputsDescriber(plan, naming);
        return new RuleParts
        {
            About = About(),
            Inputs = inputs.Inputs(),
            Checks = inputs.Checks(),
            Steps = new StepsDescriber(plan, naming).Describe(definition.Steps, plan.Workflow.Checked.Steps),
            Outputs = [.. plan.Workflow.Checked.Outputs.Select(Describe)],
            FactorSets = factors.Sets(),
            Constants = factors.Constants(),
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

    private Clauses About()
    {
        var clauses = new Clauses();
        clauses.SayIfAny("Country", definition.Country);
        if (definition.EffectiveDateInput is { } input)
        {
            clauses.Say("Effective date", naming.Of(input), " decides which rules and factors apply.");
        }

        clauses.SayIfAny(
            "Shared",
            definition.IsShared ? "It is not a calculation of its own, but a part of others." : null
        );
        if (definition.Paragraph is { } paragraph)
        {
            clauses.Say("Paragraph", $"{paragraph} is cited where no step gives its own.");
        }

        clauses.Say("Language", $"Version {((int)definition.Language).Digits()} of the workflow language");
        return clauses;
    }

    private RulePart Describe(CheckedOutput output)
    {
        var field = output.Field;
        var source = definition.Outputs.First(written => written.Name == field.Name).From;
        var clauses = new Clauses();
        clauses.Say(
            "Is",
            naming.OfPath(source),
            $", {KindWords.Of(field.Type)}",
            field.Optional ? ", which some cases lack" : ""
        );
        if ((field.Type.Item ?? field.Type).Fields is { Length: > 0 } fields)
        {
            var named = fields.Select(inner => Phrase.Of(Tightness.Single, Naming.Of(inner), $" ({inner.Name})"));
            clauses.Say("With", Phrase.Series([.. named]));
        }

        return new RulePart(Naming.LabelOf(field.Name, field.Label), field.Name, clauses)
        {
            Mark = field == plan.Workflow.Headline ? "Headline" : null,
        };
    }
}
