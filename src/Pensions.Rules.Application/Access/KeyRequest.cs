namespace Pensions.Rules.Application.Access;

/// <summary>A key to create.</summary>
/// <param name="Name">What the ledger will call it.</param>
/// <param name="Roles">What it may do. It needs at least one.</param>
public sealed record KeyRequest(string Name, IReadOnlyList<Role> Roles)
{
    /// <summary>Who answers for it. The two-person rule compares this. By default, its name.</summary>
    public string? Person { get; init; }
}
