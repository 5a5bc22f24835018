namespace Pensions.Rules.Server.Auth;

/// <summary>The authorization policies. Each admits whoever has any one of its roles.</summary>
internal static class Policies
{
    public const string AnyRole = nameof(AnyRole);
    public const string Caller = nameof(Caller);
    public const string Manager = nameof(Manager);
    public const string Approver = nameof(Approver);
    public const string Auditor = nameof(Auditor);
    public const string Eraser = nameof(Eraser);

    /// <summary>May try and reject changes, and suspend.</summary>
    public const string Decider = nameof(Decider);

    /// <summary>May read releases.</summary>
    public const string Reviewer = nameof(Reviewer);

    /// <summary>May read records. A caller sees only its own, and their successors.</summary>
    public const string RecordReader = nameof(RecordReader);

    /// <summary>May read every record, recalculate, and run corrections.</summary>
    public const string Corrector = nameof(Corrector);

    /// <summary>May make records void. A caller may do so only to its own.</summary>
    public const string Voider = nameof(Voider);

    private static readonly Dictionary<string, Role[]> Roles = new()
    {
        [AnyRole] = Enum.GetValues<Role>(),
        [Caller] = [Role.Caller],
        [Manager] = [Role.Manager],
        [Approver] = [Role.Approver],
        [Auditor] = [Role.Auditor],
        [Eraser] = [Role.Eraser],
        [Decider] = [Role.Manager, Role.Approver],
        [Reviewer] = [Role.Manager, Role.Approver, Role.Auditor, Role.Caseworker],
        [RecordReader] = [Role.Caller, Role.Auditor, Role.Caseworker],
        [Corrector] = [Role.Auditor, Role.Caseworker],
        [Voider] = [Role.Caller, Role.Caseworker],
    };

    public static void AddTo(AuthorizationOptions options)
    {
        foreach (var (name, roles) in Roles)
        {
            options.AddPolicy(name, policy => policy.RequireRole(roles.Select(role => role.Name())));
        }
    }

    /// <summary>Whether a policy admits a user, so that a page offers only what they may do.</summary>
    public static bool Meets(this ClaimsPrincipal user, string policy) => user.FindCaller()?.Has(Roles[policy]) == true;

    /// <summary>Such as "manager or approver".</summary>
    public static string RolesInWords(string policy) => Display.Either(Roles[policy].Select(role => role.Name()));
}
