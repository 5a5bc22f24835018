namespace Pensions.Rules.Application.Access;

/// <summary>An API key.</summary>
/// <param name="Name">What the ledger calls it.</param>
/// <param name="Person">Who answers for it.</param>
/// <param name="Roles">What it may do.</param>
/// <param name="Created">Who made it, and when.</param>
/// <param name="Revoked">Null while it is in use.</param>
/// <param name="Key">The secret itself, given only when it is created.</param>
public sealed record KeyReport(
    string Name,
    string Person,
    IReadOnlyList<Role> Roles,
    Act Created,
    Act? Revoked,
    string? Key = null
) : ReportFromStore;

/// <summary>Every key that has been made.</summary>
/// <param name="Keys">In the order of creation.</param>
public sealed record KeyList(IReadOnlyList<KeyReport> Keys) : ReportFromStore;
