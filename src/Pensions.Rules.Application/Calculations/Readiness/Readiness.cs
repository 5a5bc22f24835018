namespace Pensions.Rules.Application.Calculations;

/// <summary>
/// Whether a calculation is ready for the cases of one date. It covers all that the calculation could read, so a given
/// case may need less. It does not look at whether a table has a row for a case.
/// </summary>
/// <param name="State">The worst of its needs that are not optional; or missing, if it has an obstacle.</param>
/// <param name="Needs">What a manager must load, the worst first, and then what one may.</param>
/// <param name="Obstacles">What stops its cases, whatever factors are loaded.</param>
public sealed record Readiness(
    ReadinessState State,
    IReadOnlyList<FactorNeed> Needs,
    IReadOnlyList<Obstacle> Obstacles
);
