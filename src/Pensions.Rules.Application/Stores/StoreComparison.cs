using System.Text.Json.Serialization;

namespace Pensions.Rules.Application.Stores;

/// <summary>What is in force in one of two stores, and not in the other.</summary>
/// <param name="Store">This store.</param>
/// <param name="To">The other.</param>
/// <param name="Differences">By name, and then by date. With none, both give the same answer to every case.</param>
public sealed record StoreComparison(StoreIdentity Store, StoreIdentity To, IReadOnlyList<StoreDifference> Differences);

/// <summary>What two stores can differ in.</summary>
public enum DifferenceKind
{
    /// <summary>Tables and constants.</summary>
    Factors,

    /// <summary>A calculation's rules.</summary>
    Workflow,

    /// <summary>Whether a calculation is suspended.</summary>
    Suspension,
}

/// <summary>Something that takes effect on a date in one store, where the other has nothing or something else.</summary>
/// <param name="Name">The factor set or the calculation.</param>
/// <param name="EffectiveFrom">The date.</param>
/// <param name="Here">This store's release of that date, or <c>suspended</c>. Null if it has none.</param>
/// <param name="There">The other store's, likewise.</param>
/// <param name="Kind">What differs.</param>
public sealed record StoreDifference(
    string Name,
    LocalDate EffectiveFrom,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] string? Here,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] string? There,
    DifferenceKind Kind
)
{
    /// <summary>For factors, the tables and constants concerned.</summary>
    public IReadOnlyList<string> Items { get; init; } = [];

    /// <summary>Set if both have factors of that date with the same figures, so that only labels differ.</summary>
    public bool? SameFigures { get; init; }
}
