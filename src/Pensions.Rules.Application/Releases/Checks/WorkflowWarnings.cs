using Pensions.Rules.Examples;

namespace Pensions.Rules.Application.Releases.Checks;

/// <summary>
/// What a new release of a calculation means for those who call it, and whether anything shows that it is right.
/// </summary>
internal static class WorkflowWarnings
{
    public static List<Finding> For(Release draft, Catalogue before, Catalogue after)
    {
        var warnings = new List<Finding>();
        if (draft.Definition.IsShared)
        {
            return warnings;
        }

        if (Example.ReadAll(draft.Source, []).Count == 0)
        {
            warnings.Add(
                Finding.Warning("no-examples", "It has no examples, so nothing shows that its figures are right.")
            );
        }

        var breaks = BreaksForCallers(draft, before, after);
        if (breaks.Count > 0)
        {
            warnings.Add(
                Finding.Warning(
                    "interface-changed",
                    $"Programs that use this calculation may stop working: {string.Join("; ", breaks)}."
                )
            );
        }

        return warnings;
    }

    private static List<string> BreaksForCallers(Release draft, Catalogue before, Catalogue after)
    {
        if (before.Workflow(draft.Name, draft.EffectiveFrom) is not { } last)
        {
            return [];
        }

        var old = Plan.Link(before, last, draft.EffectiveFrom).Workflow;
        var now = Plan.Link(after, draft, draft.EffectiveFrom).Workflow;
        if (now.Errors.Count > 0)
        {
            return [];
        }

        var lostOutputs = old.Outputs.Select(output => output.Name).Except(now.Outputs.Select(output => output.Name));
        var lostInputs = old.Inputs.Select(input => input.Name).Except(now.Inputs.Select(input => input.Name));
        var newlyRequired = RequiredBy(now).Except(RequiredBy(old));
        return
        [
            .. lostOutputs.Select(name => $"the output '{name}' has gone"),
            .. lostInputs.Select(name => $"the input '{name}' has gone"),
            .. newlyRequired.Select(name => $"'{name}' is now required"),
        ];
    }

    private static IEnumerable<string> RequiredBy(CompiledWorkflow workflow) =>
        workflow.Inputs.Where(input => input.Required).Select(input => input.Name);
}
