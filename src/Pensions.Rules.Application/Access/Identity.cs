namespace Pensions.Rules.Application.Access;

/// <summary>Someone whom the service has authenticated.</summary>
/// <param name="Actor">Who they are to the ledger.</param>
/// <param name="Roles">What they may do.</param>
public sealed record Identity(Actor Actor, IReadOnlyList<Role> Roles)
{
    /// <summary>Whose records they may see: their own, or with null, everyone's.</summary>
    public Actor? OwnerOfRecords => Has(Role.Auditor, Role.Caseworker) ? null : Actor;

    /// <summary>Whose records they may make void: their own, or with null, everyone's.</summary>
    public Actor? OwnerOfVoids => Has(Role.Caseworker) ? null : Actor;

    /// <summary>The key that they used, so that revoking it ends their session too.</summary>
    internal string? KeyHash { get; init; }

    /// <summary>Whether they have any one of these roles.</summary>
    public bool Has(params ReadOnlySpan<Role> roles)
    {
        foreach (var role in roles)
        {
            if (Roles.Contains(role))
            {
                return true;
            }
        }

        return false;
    }
}
