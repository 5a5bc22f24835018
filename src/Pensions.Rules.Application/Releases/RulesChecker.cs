using Pensions.Rules.Compiler;
using Pensions.Rules.Files;
using Pensions.Rules.Files.Releases;

namespace Pensions.Rules.Application.Releases;

/// <summary>Checks workflow files as if they, and any factor releases beside them, had been approved.</summary>
internal static class RulesChecker
{
    public static RulesReport Check(IReadOnlyList<InputFile> files, Knowledge now, LocalDate today)
    {
        var catalogue = now.Catalogue;
        var reader = new ReleaseFiles { AssumedDate = name => AssumedDate(catalogue, name, today) };
        var found = reader.Read(files.Select(file => file.Source));
        var read = found.Releases;
        if (read.Count == 0)
        {
            throw PensionsException.Refused(
                "There is no workflow there. Name a workflow's JSON file, or a folder that holds some."
            );
        }

        var filesOf = read.Where(each => each.Release is not null).ToDictionary(each => each.Release!);
        var releases = filesOf.Keys.ToList();
        List<Release> pinnable = [.. now.EverApproved, .. now.Waiting.Select(state => state.Release), .. releases];
        var reports = RulesCheck.Run(
            releases.FindAll(release => release.IsWorkflow),
            catalogue.With(releases),
            pinnable
        );

        var findings = read.SelectMany(each => each.Findings).ToList();
        findings.AddRange(UnusedIn(found).Select(unused => unused.ToWarning()));
        var workflows = new List<CheckedWorkflow>();
        foreach (var report in reports)
        {
            var source = filesOf[report.Release];
            findings.AddRange(report.Findings.Select(source.Place));
            workflows.Add(
                new CheckedWorkflow(source.File, report.Release.Name, report.Examples, report.Passed, report.Uncovered)
            );
        }

        return new RulesReport(Ok: !findings.Exists(finding => finding.IsError()), workflows, findings);
    }

    private static IEnumerable<Unused> UnusedIn(FoundReleases found)
    {
        var reason = $"A table is read only with its {ReleaseFiles.Manifest}.";
        return found.Unused.Concat(found.Loose.Select(file => new Unused(file.Path, reason)));
    }

    /// <summary>
    /// A workflow with no date is tried in place of its latest release, or else from the earliest date that anything
    /// has.
    /// </summary>
    private static LocalDate AssumedDate(Catalogue catalogue, string name, LocalDate today) =>
        catalogue.Versions(name).FirstOrDefault()?.EffectiveFrom ?? catalogue.Changes.FirstOrDefault(today);
}
