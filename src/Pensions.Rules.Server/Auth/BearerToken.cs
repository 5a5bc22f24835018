namespace Pensions.Rules.Server.Auth;

/// <summary>The <c>Authorization</c> header of the API, which holds a key or a provider's token.</summary>
internal static class BearerToken
{
    private const string Prefix = "Bearer ";

    /// <summary>Null unless there is exactly one.</summary>
    public static string? In(HttpRequest request)
    {
        if (request.Headers.Authorization is not [{ } header])
        {
            return null;
        }

        return header.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase) ? header[Prefix.Length..].Trim() : null;
    }

    /// <summary>The same whatever was wrong, so that it tells a stranger nothing.</summary>
    public static Task ChallengeAsync(HttpContext http)
    {
        const string Detail = "Send a key or a token that is in force, as 'Authorization: Bearer ...'.";
        http.Response.Headers.WWWAuthenticate = "Bearer";
        return Problem.Of(StatusCodes.Status401Unauthorized, Detail).ExecuteAsync(http);
    }
}
