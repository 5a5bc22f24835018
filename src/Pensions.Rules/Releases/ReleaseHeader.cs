namespace Pensions.Rules.Releases;

/// <summary>What is known of a release without reading its content.</summary>
/// <param name="Kind"><see cref="Release.Factors"/> or <see cref="Release.Workflow"/>.</param>
/// <param name="Items">The tables and constants that it supplies or withdraws.</param>
internal sealed record ReleaseHeader(
    string Id,
    string Kind,
    string Name,
    LocalDate EffectiveFrom,
    string Sha256,
    string[] Items
)
{
    /// <summary>Whether its content says that its figures are second hand.</summary>
    public bool IsUnconfirmed { get; init; }
}
