using Pensions.Rules.Definitions;
using Pensions.Rules.Releases;
using Pensions.Rules.Runtime;
using Pensions.Rules.Text;

namespace Pensions.Rules.Compiler;

/// <summary>
/// Compiles a release together with each workflow that it calls or borrows from, as they are in force on one date.
/// </summary>
internal sealed class Linker(Catalogue catalogue, LocalDate on)
{
    /// <summary>A workflow that is called from several places is linked once for each choice of sets.</summary>
    private readonly Dictionary<string, Plan> linked = [];

    public Plan Link(Release release, bool inForce, GivenSets sets) => Link(release, inForce, sets, [release.Name]);

    /// <summary>Each workflow that is needed as it stands, and then each that a call gives other sets.</summary>
    private static IEnumerable<Need> NeedsOf(WorkflowDefinition definition)
    {
        var plain = definition.Needs.Select(name => new Need(name, name, GivenSets.None));
        var givingSets = definition
            .CallSteps.Where(call => call.Sets.Count > 0)
            .Select(call => new Need(call.LinkName, call.Callee, GivenSets.Of(call, definition)));
        return plain.Concat(givingSets).DistinctBy(need => need.LinkName);
    }

    /// <param name="callers">The chain of calls that leads here, this release last.</param>
    private Plan Link(Release release, bool inForce, GivenSets sets, string[] callers)
    {
        var definition = sets.ApplyTo(release.Definition);
        var callees = new Dictionary<string, Callee>();
        var plans = new Dictionary<string, Plan>();
        foreach (var need in NeedsOf(definition))
        {
            var problem = LinkCallee(need, callers);
            if (problem is null)
            {
                plans[need.LinkName] = linked[need.Key];
            }

            callees[need.LinkName] = new Callee(plans.GetValueOrDefault(need.LinkName)?.Workflow, problem);
        }

        // A release keeps what is compiled against each combination, unless a callee could not be linked.
        var combination = string.Join(',', plans.Values.Select(plan => plan.Identity)) + sets.Key;
        var workflow = plans.Count < callees.Count ? Compile() : release.Compiled.GetOrAdd(combination, _ => Compile());
        return new Plan(catalogue, release, workflow, plans)
        {
            InForce = inForce,
            Suspension = catalogue.SuspensionOf(release.Name, on),
            Sets = sets,
        };

        CompiledWorkflow Compile() => WorkflowCompiler.Compile(release.Source, definition, callees);
    }

    /// <summary>Returns why the workflow cannot be called, or null once it is among the linked.</summary>
    private string? LinkCallee(Need need, string[] callers)
    {
        var name = need.Workflow;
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

        if (!linked.TryGetValue(need.Key, out var plan))
        {
            plan = Link(release, inForce: governing is not null, need.Sets, [.. callers, name]);
            linked[need.Key] = plan;
        }

        return plan.Workflow.Errors is [var first, ..] ? $"{name} has an error: {first}" : null;
    }

    /// <param name="LinkName">What the caller knows it by.</param>
    private sealed record Need(string LinkName, string Workflow, GivenSets Sets)
    {
        public string Key { get; } = Workflow + Sets.Key;
    }
}
