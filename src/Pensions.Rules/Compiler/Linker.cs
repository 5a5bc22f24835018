using Pensions.Rules.Releases;
using Pensions.Rules.Runtime;
using Pensions.Rules.Text;

namespace Pensions.Rules.Compiler;

/// <summary>Compiles a release together with each workflow that it calls, as they are in force on one date.</summary>
internal sealed class Linker(Catalogue catalogue, LocalDate on)
{
    /// <summary>A workflow that is called from several places is linked once.</summary>
    private readonly Dictionary<string, Plan> linked = [];

    public Plan Link(Release release, bool inForce) => Link(release, inForce, [release.Name]);

    /// <param name="callers">The chain of calls that leads here, this release last.</param>
    private Plan Link(Release release, bool inForce, string[] callers)
    {
        var callees = new Dictionary<string, Callee>();
        var plans = new Dictionary<string, Plan>();
        foreach (var name in release.Definition.Calls)
        {
            var problem = LinkCallee(name, callers);
            if (problem is null)
            {
                plans[name] = linked[name];
            }

            callees[name] = new Callee(plans.GetValueOrDefault(name)?.Workflow, problem);
        }

        var workflow = Compile(release, callees, plans);
        return new Plan(catalogue, release, workflow, plans)
        {
            InForce = inForce,
            Suspension = catalogue.SuspensionOf(release.Name, on),
        };
    }

    /// <summary>Returns why the workflow cannot be called, or null once it is among the linked.</summary>
    private string? LinkCallee(string name, string[] callers)
    {
        if (callers.Contains(name))
        {
            return $"Calls may not be circular: {string.Join(" calls ", callers)} calls {name}.";
        }

        if (callers.Length > Limits.CallDepth)
        {
            return $"Calls may go at most {Limits.CallDepth} deep.";
        }

        var governing = catalogue.Workflow(name, on);
        var release = governing ?? catalogue.Earliest(name);
        if (release is null)
        {
            return $"There is no workflow {Show.Quoted(name)}.{Spelling.DidYouMean(name, catalogue.WorkflowNames)}";
        }

        if (!linked.TryGetValue(name, out var plan))
        {
            plan = Link(release, inForce: governing is not null, [.. callers, name]);
            linked[name] = plan;
        }

        return plan.Workflow.Errors is [var first, ..] ? $"{name} has an error: {first}" : null;
    }

    /// <summary>
    /// A release keeps what is compiled against each combination of callees, unless one could not be linked.
    /// </summary>
    private static CompiledWorkflow Compile(
        Release release,
        Dictionary<string, Callee> callees,
        Dictionary<string, Plan> plans
    )
    {
        if (plans.Count < callees.Count)
        {
            return WorkflowCompiler.Compile(release.Source, callees);
        }

        var combination = string.Join(',', plans.Values.Select(plan => plan.Identity));
        return release.Compiled.GetOrAdd(combination, _ => WorkflowCompiler.Compile(release.Source, callees));
    }
}
