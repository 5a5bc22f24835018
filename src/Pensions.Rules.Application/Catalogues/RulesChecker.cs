using Pensions.Rules.Compiler;
using Pensions.Rules.Files;
using Pensions.Rules.Files.Releases;

namespace Pensions.Rules.Application.Catalogues;

/// <param name="Uncovered">The steps, stops, notices and table choices that no example reaches.</param>
internal sealed record CheckedWorkflow(string File, string Name, int Examples, int Passed, List<string> Uncovered);

internal sealed record RulesReport(bool Ok, List<CheckedWorkflow> Workflows, List<Finding> Findings);

/// <summary>Checks workflow files as if they, and any factor releases beside them, had been approved. Nothing is stored.</summary>
internal static class RulesChecker
{
    public static RulesReport Check(IEnumerable<SourceFile> files, Knowledge now, LocalDate today)
    {
        var catalogue = now.Catalogue;
        var (read, _) = new ReleaseFiles
        {
            AssumedDate = name =>
                catalogue.Versions(name).FirstOrDefault()?.EffectiveFrom ?? catalogue.Changes.FirstOrDefault(today),
        }.Read(files);
        if (read.Count == 0)
            throw PensionsException.Refused(
                "There is no workflow there. Name a workflow's JSON file, or a folder that holds some."
            );

        var findings = read.SelectMany(release => release.Findings).ToList();
        var places = read.Where(release => release.Release is not null).ToDictionary(release => release.Release!);
        var reports = RulesCheck.Run(
            [.. places.Keys.Where(release => release.IsWorkflow)],
            catalogue.With(places.Keys),
            [.. now.Shelf, .. now.Waiting.Select(state => state.Release), .. places.Keys]
        );
        findings.AddRange(reports.SelectMany(report => report.Findings.Select(places[report.Release].Place)));
        return new RulesReport(
            !findings.Exists(finding => finding.IsError()),
            reports.ConvertAll(report => new CheckedWorkflow(
                places[report.Release].File,
                report.Release.Name,
                report.Examples,
                report.Passed,
                report.Uncovered
            )),
            findings
        );
    }
}
