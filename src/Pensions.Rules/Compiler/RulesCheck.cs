using Pensions.Rules.Examples;
using Pensions.Rules.Releases;
using Pensions.Rules.Runtime;
using Pensions.Rules.Runtime.Steps;

namespace Pensions.Rules.Compiler;

/// <param name="Uncovered">The steps, stops, notices and table choices that no example reaches.</param>
internal sealed record WorkflowReport(
    Release Release,
    List<Finding> Findings,
    int Examples,
    int Passed,
    List<string> Uncovered
);

/// <summary>Finds every mistake in some workflows, runs their examples, and measures what the examples reach.</summary>
internal static class RulesCheck
{
    /// <param name="catalogue">What is in force, with the workflows to check in it.</param>
    /// <param name="shelf">The releases that examples may pin.</param>
    public static List<WorkflowReport> Run(
        IReadOnlyList<Release> workflows,
        Catalogue catalogue,
        IReadOnlyList<Release> shelf
    )
    {
        catalogue = catalogue.Unsuspended;
        var reached = new HashSet<(Step Step, int Branch)>();
        var reports = workflows.Select(release => Check(release, catalogue, shelf, reached)).ToList();
        foreach (var report in reports)
        {
            // One release may be compiled more than once, so steps are matched by their position.
            var builds = report
                .Release.Compiled.Values.Where(build => build.Errors.Count == 0)
                .Select(build => build.AllSteps.ToList())
                .ToList();
            report.Uncovered.AddRange(
                from step in builds.FirstOrDefault()?.Index() ?? []
                from branch in Enumerable.Range(0, step.Item.Branches)
                where !builds.Exists(steps => reached.Contains((steps[step.Index], branch)))
                select step.Item.Head.Place + (step.Item.Branches > 1 ? $", {step.Item.Formula(branch)}" : "")
            );
        }

        return reports;
    }

    private static WorkflowReport Check(
        Release release,
        Catalogue catalogue,
        IReadOnlyList<Release> shelf,
        HashSet<(Step, int)> reached
    )
    {
        // The workflows that it calls may change while it is in force.
        var dates = catalogue
            .Releases.Where(r => r.IsWorkflow && catalogue.Workflow(release.Name, r.EffectiveFrom) == release)
            .Select(r => r.EffectiveFrom);
        var builds = dates
            .Prepend(release.EffectiveFrom)
            .Distinct()
            .Select(date => Plan.Link(catalogue, release, date).Workflow)
            .Distinct()
            .ToList();
        var findings = builds
            .SelectMany(build => build.Errors)
            .Concat(builds[0].Lint)
            .Concat(FactorUseCheck.Unknown(builds[0], catalogue))
            .Concat(FactorUseCheck.Misfits(release, builds[0], catalogue).Select(misfit => misfit.Finding))
            .Distinct()
            .ToList();

        var examples = Example.ReadAll(release.Source, findings);
        var passed = 0;
        foreach (var example in findings.TrueForAll(finding => finding.Code == "unused") ? examples : [])
        {
            var differences = ExampleRunner.Differences(example, release, catalogue, shelf, reached);
            findings.AddRange(
                differences.Select(text =>
                    Finding.Error("example-failed", text) with
                    {
                        Step = $"{Example.Place} '{example.Name}'",
                    }
                )
            );
            passed += differences.Count == 0 ? 1 : 0;
        }

        return new WorkflowReport(release, findings, examples.Count, passed, []);
    }
}
