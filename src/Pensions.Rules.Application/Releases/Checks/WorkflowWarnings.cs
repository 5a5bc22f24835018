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
        if (!draft.Definition.IsShared && Example.ReadAll(draft.Source, []).Count == 0)
        {
            warnings.Add(
                Finding.Warning("no-examples", "It has no examples, so nothing shows that its figures are right.")
            );
        }

        warnings.AddRange(SameTitleCheck.Run(draft, after));

        // A calculation that takes its inputs from the draft changes with it.
        foreach (var name in after.Dependants([draft]).Order(StringComparer.Ordinal))
        {
            var breaks = BreaksForCallers(name, draft, before, after);
            if (breaks.Count > 0)
            {
                var subject = name == draft.Name ? "this calculation" : name;
                var message = $"Programs that use {subject} may stop working: {string.Join("; ", breaks)}.";
                warnings.Add(Finding.Warning("interface-changed", message));
            }
        }

        return warnings;
    }

    private static List<string> BreaksForCallers(string name, Release draft, Catalogue before, Catalogue after)
    {
        var on = LocalDate.Max(draft.EffectiveFrom, after.Earliest(name)!.EffectiveFrom);
        var next = name == draft.Name ? draft : after.Workflow(name, on);
        if (before.Workflow(name, on) is not { } last || next is not { Definition.IsShared: false })
        {
            return [];
        }

        var plan = Plan.Link(after, next, on);
        var old = Plan.Link(before, last, on).Workflow;
        var now = plan.Workflow;
        var isDraftsDoing = next == draft || (next == last && plan.Lenders.Contains(draft));
        if (now.Errors.Count > 0 || !isDraftsDoing)
        {
            return [];
        }

        var lostOutputs = old.Outputs.Select(output => output.Name).Except(now.Outputs.Select(output => output.Name));
        var lostInputs = old.Inputs.Select(input => input.Name).Except(now.Inputs.Select(input => input.Name));
        var newlyRequired = RequiredBy(now).Except(RequiredBy(old));
        return
        [
            .. lostOutputs.Select(output => $"the output '{output}' has gone"),
            .. lostInputs.Select(input => $"the input '{input}' has gone"),
            .. newlyRequired.Select(input => $"'{input}' is now required"),
        ];
    }

    private static IEnumerable<string> RequiredBy(CompiledWorkflow workflow) =>
        workflow.Inputs.Where(input => input.Required).Select(input => input.Name);
}
