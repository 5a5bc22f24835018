namespace Pensions.Rules.Cli.Commands.Rules;

internal sealed class RulesCheckCommand : PensionsCommand
{
    private readonly Argument<string[]> paths = Define.OneOrMore(
        "path",
        "A workflow's JSON file, or a folder of workflows. Factor releases among them are tried too."
    );

    public RulesCheckCommand()
        : base("check", "Find every mistake in workflows, run their examples, and report what no example reaches.")
    {
        Takes(paths);
    }

    protected override async Task<int> RunAsync(Invocation run)
    {
        var report = await run.Pensions.Releases.CheckRulesAsync([.. run.Get(paths).SelectMany(InputFile.Under)]);
        run.Print(report, Write);
        return report.Ok ? ExitCode.Done : ExitCode.Refused;
    }

    private static void Write(Page page, RulesReport report)
    {
        var examples = new Table();
        var uncovered = new List<string>();
        foreach (var workflow in report.Workflows)
        {
            var passed = $"{workflow.Passed} of {Display.Count(workflow.Examples, "example")} passed";
            examples.Add(workflow.Name, workflow.Examples == 0 ? "no examples of its own" : passed);
            uncovered.AddRange(workflow.Uncovered.Select(place => $"  {workflow.File}, {place}"));
        }

        page.Table(examples);
        if (uncovered.Count > 0)
        {
            page.Heading("No example reaches");
            uncovered.ForEach(page.Line);
        }

        var errors = report.Findings.Where(finding => finding.IsError()).ToList();
        var warnings = report.Findings.Except(errors).ToList();
        page.Section("Mistakes", errors);
        page.Section("Warnings", warnings);
        var workflows = Display.Count(report.Workflows.Count, "workflow");
        var mistakes = Display.Count(errors.Count, "mistake");
        var warned = warnings.Count == 0 ? "" : $", {Display.Count(warnings.Count, "warning")}";
        page.Heading($"{workflows}, {mistakes}{warned}, {Display.Count(uncovered.Count, "step")} not reached.");
    }
}
