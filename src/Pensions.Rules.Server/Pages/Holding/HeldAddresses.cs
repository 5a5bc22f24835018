using static Microsoft.AspNetCore.Http.StatusCodes;

namespace Pensions.Rules.Server.Pages.Holding;

/// <summary>Where a browser fetches the answer to its POST.</summary>
internal static class HeldAddresses
{
    public static string OfPage(string token) => $"/held/{token}";

    /// <summary>For a problem that cannot be held. Only its status goes in the address.</summary>
    public static string OfProblem(int status) => $"/problem/{Display.Digits(status)}";

    public static void MapHeldAddresses(this RouteGroupBuilder site)
    {
        site.MapGet("/held/{token}", GetPageAsync).RequireAuthorization(Policies.AnyRole);
        site.MapGet("/problem/{status}", GetProblem).AllowAnonymous();
    }

    private static async Task<IResult> GetPageAsync(
        string token,
        ClaimsPrincipal user,
        HeldPages pages,
        CancellationToken cancellationToken
    )
    {
        var page = await pages.FindAsync(token, user.Actor(), cancellationToken);
        return page?.ToResult() ?? new PageGone();
    }

    [Quick]
    private static ProblemView GetProblem(int status) =>
        status switch
        {
            Status404NotFound or Status405MethodNotAllowed => new(Status404NotFound, "That address takes no form."),
            Status429TooManyRequests or Status503ServiceUnavailable => new(
                status,
                "The service was too busy to take that form, or could not reach its store. Go back and send it again."
            ),
            Status500InternalServerError => new(status, "There is a fault in the service, so there is no answer."),
            _ => new(Status400BadRequest, ReceiveFormFilter.Expired),
        };
}
