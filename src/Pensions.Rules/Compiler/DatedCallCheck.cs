using Pensions.Rules.Definitions;
using Pensions.Rules.Releases;
using Pensions.Rules.Runtime;
using Pensions.Rules.Runtime.Steps;
using Pensions.Rules.Text;

namespace Pensions.Rules.Compiler;

/// <summary>Holds each call at another date against every release of its callee, since it may meet any.</summary>
internal static class DatedCallCheck
{
    public static IEnumerable<Finding> Warnings(Plan plan, Catalogue catalogue)
    {
        var workflow = plan.Workflow;
        if (workflow.Language == LanguageVersion.One || workflow.Errors.Count > 0)
        {
            return [];
        }

        return workflow
            .AllSteps.OfType<CallStep>()
            .Where(call => IsAtAnotherDate(call, plan))
            .SelectMany(call => Warnings(call, plan.Callees[call.LinkName].Workflow, catalogue));
    }

    private static bool IsAtAnotherDate(CallStep call, Plan caller)
    {
        var ownDate = caller.Workflow.IndexOfInput(caller.Workflow.DateInput?.Name);
        var calleesDate = caller.Callees[call.LinkName].Workflow.DateInput;
        return calleesDate is not null && call.SlotPassedAs(calleesDate.Name) != ownDate;
    }

    private static IEnumerable<Finding> Warnings(CallStep call, CompiledWorkflow linked, Catalogue catalogue)
    {
        foreach (var version in catalogue.Versions(call.Callee))
        {
            var other = Plan.Link(catalogue, version, version.EffectiveFrom).Workflow;
            if (other.Errors.Count == 0 && CallFit.Misfit(call.Arguments, linked, other) is { } misfit)
            {
                var message =
                    $"The rules for {call.Callee} from {Show.Date(version.EffectiveFrom)} {misfit}. "
                    + "A case that calls it at one of their dates will have no figure.";
                yield return Finding.Warning("rules-do-not-fit", message) with
                {
                    Step = call.Head.Place,
                };
            }
        }
    }
}
