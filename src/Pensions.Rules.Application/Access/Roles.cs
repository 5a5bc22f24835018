namespace Pensions.Rules.Application.Access;

internal static class Roles
{
    public const string Caller = "caller",
        Manager = "manager",
        Approver = "approver",
        Auditor = "auditor",
        Eraser = "eraser";

    public static readonly string[] All = [Caller, Manager, Approver, Auditor, Eraser];
}

/// <summary>Someone whom the service has authenticated.</summary>
/// <param name="KeyHash">The key that they used, so that revoking it ends their session too.</param>
internal sealed record Identity(Actor Actor, string[] Roles, string? KeyHash = null)
{
    public bool Has(params string[] roles) => roles.Any(Roles.Contains);

    /// <summary>Whose records they may see: their own, or with null, everyone's.</summary>
    public Actor? OwnerOfRecords() => Has(Access.Roles.Auditor) ? null : Actor;
}
