using System.Text.Json.Serialization;

namespace Pensions.Rules.Application.Releases;

/// <summary>What a release changes.</summary>
/// <param name="Id">The release's id.</param>
/// <param name="Kind">What it holds.</param>
/// <param name="Name">The factor set or the calculation.</param>
/// <param name="Against">The releases that it is compared with. There are none if it is the first.</param>
/// <param name="Changes">Everything that differs.</param>
public sealed record DiffReport(
    ReleaseId Id,
    ReleaseKind Kind,
    string Name,
    IReadOnlyList<ReleaseId> Against,
    IReadOnlyList<Difference> Changes
) : ReportFromStore
{
    /// <summary>What it does about second-hand figures. Null if nothing, or if two named releases are compared.</summary>
    public Confirmation? Confirmation { get; init; }

    /// <summary>
    /// Set if the release's withdrawal is waiting. The changes are then those that approving it will make, and the
    /// releases that it is compared with are those that come back.
    /// </summary>
    public bool? Withdrawal { get; init; }
}

/// <summary>One cell, constant or part of a workflow that differs.</summary>
/// <param name="Item">The table or the constant; or the part, such as <c>step 'age', be</c>.</param>
/// <param name="Row">For a cell, its row's key.</param>
/// <param name="Column">For a cell, its column.</param>
/// <param name="Old">Null where there was no such thing.</param>
/// <param name="New">Null where there is none now.</param>
public sealed record Difference(string Item, string? Row, string? Column, string? Old, string? New)
{
    /// <summary>The old value as a person reads it. A constant is in its own unit, such as 4.5%.</summary>
    [JsonIgnore]
    public string? OldWords { get; init; } = Old;

    /// <summary>The new value, likewise.</summary>
    [JsonIgnore]
    public string? NewWords { get; init; } = New;
}
