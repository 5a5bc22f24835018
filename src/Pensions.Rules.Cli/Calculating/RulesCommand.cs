using Pensions.Rules.Application.Catalogues;
using Pensions.Rules.Files;

namespace Pensions.Rules.Cli.Calculating;

internal static class RulesCommand
{
    public static Command Create()
    {
        var paths = Define.Many(
            "path",
            "A workflow's JSON file, or a folder of workflows. Factor releases among them are tried too.",
            least: 1
        );
        var check = Define.Command(
            "check",
            "Find every mistake in workflows, run their examples, and report what no example reaches.",
            [paths],
            run =>
            {
                var report = RulesChecker.Check(
                    [.. run.Get(paths).SelectMany(SourceFile.Under)],
                    run.Open().Read().Now,
                    run.Open().Today
                );
                return run.Print(report, Write, report.Ok ? ExitCode.Done : ExitCode.Refused);
            }
        );
        return new Command("rules", "Work on workflow files.") { check };
    }

    private static void Write(Page page, RulesReport report)
    {
        page.Table(
            report.Workflows.Select(workflow =>
                new[]
                {
                    workflow.Name,
                    workflow.Examples == 0
                        ? "no examples of its own"
                        : $"{workflow.Passed} of {Show.Count(workflow.Examples, "example")} passed",
                }
            )
        );
        var uncovered = report
            .Workflows.SelectMany(workflow => workflow.Uncovered.Select(place => $"  {workflow.File}, {place}"))
            .ToList();
        if (uncovered.Count > 0)
            page.Heading("No example reaches");
        uncovered.ForEach(page.Line);
        if (report.Findings.Count > 0)
            page.Heading("Mistakes");
        page.Findings(report.Findings);
        page.Heading(
            $"{Show.Count(report.Workflows.Count, "workflow")}, {Show.Count(report.Findings.Count, "mistake")}, {Show.Count(uncovered.Count, "step")} not reached."
        );
    }
}
