namespace Pensions.Rules.Application.Releases;

/// <summary>Releases to take to another store.</summary>
/// <param name="Releases">Of two drafts for one date, the one named later will govern.</param>
public sealed record PackageRequest(IReadOnlyList<ReleaseId> Releases)
{
    /// <summary>Adds every release that these need, however indirectly.</summary>
    public bool WithDependencies { get; init; }
}
