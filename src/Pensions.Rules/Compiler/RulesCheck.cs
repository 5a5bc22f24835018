using Pensions.Rules.Examples;
using Pensions.Rules.Releases;
using Pensions.Rules.Runtime;
using Pensions.Rules.Runtime.Steps;

namespace Pensions.Rules.Compiler;

/// <summary>Finds every mistake in some workflows, runs their examples, and measures what the examples reach.</summary>
internal sealed class RulesCheck
{
    private readonly Catalogue catalogue;
    private readonly IReadOnlyList<Release> pinnable;
    private readonly HashSet<StepBranch> reached = [];

    private RulesCheck(Catalogue catalogue, IReadOnlyList<Release> pinnable)
    {
        this.catalogue = catalogue;
        this.pinnable = pinnable;
    }

    /// <param name="catalogue">What is in force, with the workflows to check in it.</param>
    /// <param name="pinnable">The releases that examples may pin.</param>
    public static List<WorkflowReport> Run(
        IReadOnlyList<Release> workflows,
        Catalogue catalogue,
        IReadOnlyList<Release> pinnable
    )
    {
        var check = new RulesCheck(catalogue.Unsuspended, pinnable);
        var reports = workflows.Select(check.Check).ToList();

        // This comes last, since a caller's examples reach the steps of what it calls.
        foreach (var report in reports)
        {
            report.Uncovered.AddRange(check.Uncovered(report.Release));
        }

        return reports;
    }

    private WorkflowReport Check(Release release)
    {
        var findings = Mistakes(release);
        var examples = Example.ReadAll(release.Source, findings);
        var canRun = findings.TrueForAll(finding => finding.Code == "unused" || !finding.IsError());
        var passed = canRun ? RunExamples(examples, release, findings) : 0;
        return new WorkflowReport(release, findings, examples.Count, passed, Uncovered: []);
    }

    private List<Finding> Mistakes(Release release)
    {
        var builds = Builds(release);
        var first = builds[0];
        List<Finding> findings =
        [
            .. builds.SelectMany(build => build.Errors),
            .. first.Lint,
            .. DatedCallCheck.Warnings(Plan.Link(catalogue, release, release.EffectiveFrom), catalogue),
            .. FactorUseCheck.Unknown(first, catalogue),
            .. FactorUseCheck.Misfits(release, first, catalogue, DateSpan.Always).Select(misfit => misfit.Finding),
        ];
        return [.. findings.Distinct()];
    }

    /// <summary>The workflows that it calls may change while it is in force, so it is compiled against each.</summary>
    private List<CompiledWorkflow> Builds(Release release)
    {
        var whileInForce = catalogue.SpansOf(release).Select(span => span.From);
        var dates = whileInForce.Prepend(release.EffectiveFrom).Distinct();
        return [.. dates.Select(date => Plan.Link(catalogue, release, date).Workflow).Distinct()];
    }

    /// <summary>Gives how many passed.</summary>
    private int RunExamples(List<Example> examples, Release release, List<Finding> findings)
    {
        var passed = 0;
        foreach (var example in examples)
        {
            var differences = ExampleRunner.Differences(example, release, catalogue, pinnable, reached);
            findings.AddRange(differences.Select(example.Failed));
            if (differences.Count == 0)
            {
                passed++;
            }
        }

        return passed;
    }

    private List<string> Uncovered(Release release)
    {
        // One release may be compiled more than once, so steps are matched by their position.
        var soundBuilds = release.Compiled.Values.Where(build => build.Errors.Count == 0);
        var builds = soundBuilds.Select(build => build.AllSteps.ToList()).ToList();
        var steps = builds.FirstOrDefault() ?? [];
        var uncovered = new List<string>();
        foreach (var (position, step) in steps.Index())
        {
            for (var branch = 0; branch < step.Branches; branch++)
            {
                if (!builds.Exists(build => reached.Contains(new StepBranch(build[position], branch))))
                {
                    uncovered.Add(step.Branches > 1 ? $"{step.Head.Place}, {step.Formula(branch)}" : step.Head.Place);
                }
            }
        }

        return uncovered;
    }
}
