using Pensions.Rules.Releases;

namespace Pensions.Rules.Compiler;

/// <summary>What checking one workflow and running its examples found.</summary>
/// <param name="Uncovered">The steps, stops, notices and table choices that no example reaches.</param>
internal sealed record WorkflowReport(
    Release Release,
    List<Finding> Findings,
    int Examples,
    int Passed,
    List<string> Uncovered
);
