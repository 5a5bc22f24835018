namespace Pensions.Rules.Application.Releases;

/// <summary>Some releases and suspensions.</summary>
/// <param name="Releases">By name, and then by effective date.</param>
/// <param name="Suspensions">In the order in which they were made, with those that have been lifted.</param>
public sealed record ReleaseList(IReadOnlyList<ReleaseReport> Releases, IReadOnlyList<SuspensionReport> Suspensions);
