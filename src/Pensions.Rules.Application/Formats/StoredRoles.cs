namespace Pensions.Rules.Application.Formats;

/// <summary>Roles as keys and sessions hold them.</summary>
internal static class StoredRoles
{
    private static readonly Dictionary<string, Role> ByName = new()
    {
        ["caller"] = Role.Caller,
        ["manager"] = Role.Manager,
        ["approver"] = Role.Approver,
        ["auditor"] = Role.Auditor,
        ["eraser"] = Role.Eraser,
        ["caseworker"] = Role.Caseworker,
    };

    public static string[] Write(IEnumerable<Role> roles) =>
        [.. roles.Select(role => ByName.Single(pair => pair.Value == role).Key)];

    /// <summary>A role from a later version grants nothing in this one.</summary>
    public static Role[] Read(IEnumerable<string> names) =>
        [.. names.Where(ByName.ContainsKey).Select(name => ByName[name])];
}
