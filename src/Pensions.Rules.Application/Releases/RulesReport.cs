namespace Pensions.Rules.Application.Releases;

/// <summary>What checking some workflow files found.</summary>
/// <param name="Ok">Whether there are no errors.</param>
/// <param name="Workflows">Each workflow that could be read.</param>
/// <param name="Findings">Every mistake, with its place.</param>
public sealed record RulesReport(bool Ok, IReadOnlyList<CheckedWorkflow> Workflows, IReadOnlyList<Finding> Findings)
    : ReportFromStore;

/// <summary>How one workflow's examples went.</summary>
/// <param name="File">The workflow's file.</param>
/// <param name="Name">The calculation's name.</param>
/// <param name="Examples">How many it has.</param>
/// <param name="Passed">How many gave what they should.</param>
/// <param name="Uncovered">The steps, stops, notices and table choices that no example reaches.</param>
public sealed record CheckedWorkflow(
    string File,
    string Name,
    int Examples,
    int Passed,
    IReadOnlyList<string> Uncovered
);
