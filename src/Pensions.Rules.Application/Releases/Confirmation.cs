namespace Pensions.Rules.Application.Releases;

/// <summary>What a first-hand release, or its waiting withdrawal, does about second-hand figures of its set.</summary>
/// <param name="From">The release's effective date. It has no bearing on earlier dates.</param>
public sealed record Confirmation(LocalDate From)
{
    /// <summary>The tables and constants whose second-hand figures it repeats exactly.</summary>
    public IReadOnlyList<string> Confirms { get; init; } = [];

    /// <summary>Those in which it differs from the second-hand copy of the same date, which it replaces.</summary>
    public IReadOnlyList<string> Differs { get; init; } = [];

    /// <summary>Whether it confirms something, and every figure in it is the same as the one that it replaces.</summary>
    public bool OnlyConfirms { get; init; }

    /// <summary>For a waiting withdrawal, the tables and constants that would be second hand again.</summary>
    public IReadOnlyList<string> Unconfirms { get; init; } = [];

    /// <summary>What is second hand in the set even with this release, on any date.</summary>
    public IReadOnlyList<UnconfirmedFactors> StillUnconfirmed { get; init; } = [];
}

/// <summary>Second-hand figures that govern some date.</summary>
/// <param name="Release">The release that supplies them.</param>
/// <param name="EffectiveFrom">Its date, which a release that confirms them must have too.</param>
/// <param name="Items">Those of its tables and constants that no release of the same date has replaced.</param>
public sealed record UnconfirmedFactors(ReleaseId Release, LocalDate EffectiveFrom, IReadOnlyList<string> Items);
