using Pensions.Rules.Compiler;
using Pensions.Rules.Releases;
using Pensions.Rules.Text;

namespace Pensions.Rules.Runtime;

/// <summary>A workflow with its calls and factors resolved, for a stretch of dates over which nothing changes.</summary>
internal sealed class Plan
{
    private readonly Catalogue catalogue;
    private readonly Reading?[] readings;

    private Plan(
        Catalogue catalogue,
        Release release,
        CompiledWorkflow workflow,
        Dictionary<string, Plan> callees,
        bool inForce,
        Suspension? suspension
    )
    {
        (this.catalogue, Release, Workflow, Callees, InForce, Suspension) = (
            catalogue,
            release,
            workflow,
            callees,
            inForce,
            suspension
        );
        readings = new Reading?[workflow.Uses.Length];
    }

    public Release Release { get; }

    public CompiledWorkflow Workflow { get; }

    public Dictionary<string, Plan> Callees { get; }

    /// <summary>When false, the release only serves to check inputs.</summary>
    public bool InForce { get; }

    public Suspension? Suspension { get; }

    /// <summary>Compiles the release, with each workflow that it calls as in force on <paramref name="on"/>.</summary>
    public static Plan Link(Catalogue catalogue, Release release, LocalDate on, bool inForce = true) =>
        Link(catalogue, release, on, inForce, [release.Name], []);

    /// <summary>The length of the longest working so far, up to a point, so that the next has room from the start.</summary>
    public int UsualTrace
    {
        get;
        set => field = Math.Clamp(value, field, 256);
    }

    public Reading Read(FactorUse use, object subject, LocalDate on) =>
        readings[use.Index] ??= new Reading(subject, catalogue.Factor(use.Set, use.Item, on));

    public Reading ReadAsAt(FactorUse use, object subject, LocalDate on) =>
        readings[use.Index] is { } last && last.From.AsAt == on
            ? last
            : readings[use.Index] = new Reading(subject, catalogue.Factor(use.Set, use.Item, on) with { AsAt = on });

    private static Plan Link(
        Catalogue catalogue,
        Release release,
        LocalDate on,
        bool inForce,
        string[] callers,
        Dictionary<string, Plan> linked
    )
    {
        var (callees, problems) = (new Dictionary<string, Plan>(), new Dictionary<string, string>());
        foreach (var name in release.Source.Calls)
        {
            var governing = catalogue.Workflow(name, on);
            if (callers.Contains(name))
                problems[name] = $"Calls may not be circular: {string.Join(" calls ", callers)} calls {name}.";
            else if (callers.Length > Limits.CallDepth)
                problems[name] = $"Calls may go at most {Limits.CallDepth} deep.";
            else if ((governing ?? catalogue.Earliest(name)) is not { } callee)
                problems[name] =
                    $"There is no workflow {Show.Quoted(name)}.{Spelling.DidYouMean(name, catalogue.WorkflowNames)}";
            else if (
                (
                    linked[name] = linked.GetValueOrDefault(name)
                        ?? Link(catalogue, callee, on, governing is not null, [.. callers, name], linked)
                )
                    .Workflow
                    .Errors
                is [var first, ..]
            )
                problems[name] = $"{name} has an error: {first}";
            else
                callees[name] = linked[name];
        }

        CompiledWorkflow Compile() =>
            new WorkflowCompiler(release.Source, name =>
                (callees.GetValueOrDefault(name)?.Workflow, problems.GetValueOrDefault(name))
            ).Compile();
        var workflow =
            problems.Count > 0
                ? Compile()
                : release.Compiled.GetOrAdd(string.Join(',', callees.Values.Select(plan => plan.Identity)), _ =>
                    Compile()
                );
        return new Plan(catalogue, release, workflow, callees, inForce, catalogue.SuspensionOf(release.Name, on));
    }

    private string Identity =>
        field ??= JsonText.Sha256(Release.Header.Sha256 + string.Concat(Callees.Values.Select(plan => plan.Identity)));
}
