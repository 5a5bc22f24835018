using Microsoft.AspNetCore.Authorization.Policy;

namespace Pensions.Rules.Server.Auth;

/// <summary>Tells someone who is known, but not admitted, which role they lack.</summary>
internal sealed class ForbiddenHandler : IAuthorizationMiddlewareResultHandler
{
    private readonly AuthorizationMiddlewareResultHandler usual = new();

    public Task HandleAsync(
        RequestDelegate next,
        HttpContext context,
        AuthorizationPolicy policy,
        PolicyAuthorizationResult authorizeResult
    )
    {
        if (!authorizeResult.Forbidden)
        {
            return usual.HandleAsync(next, context, policy, authorizeResult);
        }

        var roles = Policies.RolesInWords(context.Metadata<IAuthorizeData>()!.Policy!);
        return Problem.Of(StatusCodes.Status403Forbidden, $"This needs the role {roles}.").ExecuteAsync(context);
    }
}
