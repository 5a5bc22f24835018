using Microsoft.AspNetCore.WebUtilities;

namespace Pensions.Rules.Server.Problems;

/// <summary>Writes every problem: as JSON to a program, and as a page to a browser.</summary>
internal sealed class ProblemWriter : IProblemDetailsWriter
{
    public const string ContentType = "application/problem+json";

    /// <summary>
    /// Null if there was no problem. The answer's own status differs where a browser is sent to fetch it.
    /// </summary>
    public static int? StatusWritten(HttpContext http) => http.Features.Get<ProblemDetails>()?.Status;

    public bool CanWrite(ProblemDetailsContext context) => true;

    public async ValueTask WriteAsync(ProblemDetailsContext context)
    {
        var http = context.HttpContext;
        var problem = context.ProblemDetails;
        var status = http.Response.StatusCode;
        problem.Type = "about:blank";
        problem.Title = ReasonPhrases.GetReasonPhrase(status);
        http.Features.Set(problem);
        if (status is StatusCodes.Status429TooManyRequests or StatusCodes.Status503ServiceUnavailable)
        {
            http.Response.Headers.RetryAfter = "1";
        }

        if (http.IsApi())
        {
            http.Response.ContentType = ContentType;
            await http.Response.WriteAsync(PensionsJson.Indented(problem));
        }
        else
        {
            await new ProblemView(status, problem.Detail).ExecuteAsync(http);
        }
    }
}
