using Microsoft.AspNetCore.WebUtilities;

namespace Pensions.Rules.Server.Routing;

/// <summary>An error as RFC 9457 has it. It never holds a stack trace.</summary>
internal sealed class Problem(int status, string detail) : Exception(detail)
{
    public const string ContentType = "application/problem+json";

    public int Status => status;

    /// <summary>Every field at fault.</summary>
    public IReadOnlyList<(string Field, string Message)> Errors { get; init; } = [];

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>An invalid case is a problem and a result at once.</summary>
    public CalculationResult? Result { get; init; }

    public string Title => ReasonPhrases.GetReasonPhrase(status);

    public static Problem Invalid(CalculationResult result) =>
        new(422, "The case is invalid, and was not recorded.")
        {
            Result = result,
            Errors = [.. result.Notices.Select(notice => (notice.Input ?? "", notice.Message))],
        };

    public static Problem Of(Exception error, HttpContext http) =>
        error switch
        {
            Problem problem => problem,
            PensionsException e => new Problem(StatusOf(e), e.Message) { Findings = e.Findings },
            { InnerException: BadHttpRequestException or PensionsException } => Of(error.InnerException, http),
            BadHttpRequestException { StatusCode: 413 } => new Problem(
                413,
                $"The body is over this route's limit of {http.Features.Get<Microsoft.AspNetCore.Http.Features.IHttpMaxRequestBodySizeFeature>()?.MaxRequestBodySize / 1024 / 1024} MB."
            ),
            BadHttpRequestException e => new Problem(e.StatusCode, "The request is malformed, or was cut off."),
            Microsoft.AspNetCore.Antiforgery.AntiforgeryValidationException => new Problem(
                400,
                "This form has expired, or did not come from this service. Go back, reload the page and try again."
            ),
            InvalidDataException or IOException => new Problem(
                400,
                "The body is malformed, was cut off, or is over a limit."
            ),
            _ => new Problem(500, "There is a fault in the service, so there is no answer."),
        };

    public Task WriteAsync(HttpContext http)
    {
        (http.Response.StatusCode, http.Response.ContentType) = (status, ContentType);
        return http.Response.WriteAsync(
            JsonText.Indented(json =>
            {
                json.WriteStartObject();
                json.WriteString("type", "about:blank");
                json.WriteString("title", Title);
                json.WriteNumber("status", status);
                json.WriteString("detail", Message);
                var more = new
                {
                    errors = Errors.Count == 0
                        ? null
                        : Errors.ToLookup(e => e.Field, e => e.Message).ToDictionary(e => e.Key, e => e.ToArray()),
                    findings = Findings.Count == 0 ? null : Findings,
                };
                foreach (
                    var part in new object?[] { more, Result }
                        .OfType<object>()
                        .SelectMany(part => JsonSerializer.SerializeToElement(part, Reports.Options).EnumerateObject())
                )
                    part.WriteTo(json);
                json.WriteEndObject();
            })
        );
    }

    private static int StatusOf(PensionsException error) =>
        error.Failure switch
        {
            Failure.Refused => error.Findings.Count > 0 ? 422 : 400,
            Failure.Forbidden => 403,
            Failure.NotFound => 404,
            Failure.Conflict => 409,
            Failure.Unavailable => 503,
            _ => 500,
        };
}
