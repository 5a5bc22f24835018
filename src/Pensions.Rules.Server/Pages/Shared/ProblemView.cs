namespace Pensions.Rules.Server.Pages.Shared;

/// <summary>A problem, for a browser.</summary>
internal sealed class ProblemView(int status, string? detail) : StandaloneView("/Pages/Shared/Problem.cshtml", status)
{
    public override string Title { get; } =
        status switch
        {
            StatusCodes.Status403Forbidden => "You cannot do this",
            StatusCodes.Status404NotFound => "Not found",
            StatusCodes.Status429TooManyRequests or StatusCodes.Status503ServiceUnavailable => "Try again shortly",
            >= StatusCodes.Status500InternalServerError => "There is a problem with the service",
            _ => "That did not work",
        };

    public string? Detail => detail;
}
