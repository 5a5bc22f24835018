using Pensions.Rules.Definitions;
using Pensions.Rules.Examples;

namespace Pensions.Rules.Application.Calculations;

/// <summary>
/// The release of a calculation that a case of one date would meet. Descriptions, forms and templates all start here,
/// so that none of them shows a release before it applies.
/// </summary>
internal sealed record ReleaseInForce(Knowledge Knowledge, Plan Plan, LocalDate On)
{
    public Release Release => Plan.Release;

    public WorkflowDefinition Definition => Release.Definition;

    public LocalDate? NextReleaseFrom => Knowledge.Catalogue.NextReleaseFrom(Release);

    public static ReleaseInForce Of(Knowledge knowledge, string calculation, LocalDate on) =>
        new(knowledge, knowledge.Catalogue.RequireCalculation(calculation).DescribedPlan(on), on);

    public List<Example> Examples() =>
        KeptExample.On(Knowledge.Catalogue, Release.Name, On).ConvertAll(kept => kept.Example);
}
