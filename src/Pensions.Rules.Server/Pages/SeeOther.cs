namespace Pensions.Rules.Server.Pages;

/// <summary>Sends a browser on to another page, which it always fetches with GET.</summary>
internal sealed class SeeOther(string path) : IResult, IActionResult
{
    /// <summary>To the page that follows a job.</summary>
    public static SeeOther Job(JobReport job) => new($"/jobs/{job.Id}");

    public Task ExecuteAsync(HttpContext httpContext)
    {
        httpContext.Response.StatusCode = StatusCodes.Status303SeeOther;
        httpContext.Response.Headers.Location = path;
        return Task.CompletedTask;
    }

    public Task ExecuteResultAsync(ActionContext context) => ExecuteAsync(context.HttpContext);
}
