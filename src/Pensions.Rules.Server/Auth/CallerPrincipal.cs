using System.Runtime.CompilerServices;

namespace Pensions.Rules.Server.Auth;

/// <summary>Carries an <see cref="Identity"/> through ASP.NET Core, as the user of a request.</summary>
internal static class CallerPrincipal
{
    /// <summary>A key has one identity for as long as nothing changes, so its claims are made once.</summary>
    private static readonly ConditionalWeakTable<Identity, ClaimsPrincipal> Made = [];

    public static ClaimsPrincipal Of(Identity caller) =>
        Made.GetValue(caller, static caller => new ClaimsPrincipal(new CallerClaims(caller)));

    /// <summary>Null if the request has not been authenticated.</summary>
    public static Identity? FindCaller(this ClaimsPrincipal user) => (user.Identity as CallerClaims)?.Caller;

    /// <summary>For a route with a policy, which nobody reaches unauthenticated.</summary>
    public static Identity Caller(this ClaimsPrincipal user) =>
        user.FindCaller() ?? throw new InvalidOperationException("This route has no policy, and so no caller.");

    /// <inheritdoc cref="Caller"/>
    public static Actor Actor(this ClaimsPrincipal user) => user.Caller().Actor;

    private sealed class CallerClaims(Identity caller) : ClaimsIdentity(ClaimsOf(caller), "Pensions.Rules")
    {
        public Identity Caller => caller;

        private static IEnumerable<Claim> ClaimsOf(Identity caller) =>
            [
                new(ClaimTypes.NameIdentifier, caller.Actor.Via),
                new(ClaimTypes.Name, caller.Actor.Name),
                .. caller.Roles.Select(role => new Claim(ClaimTypes.Role, role.Name())),
            ];
    }
}
