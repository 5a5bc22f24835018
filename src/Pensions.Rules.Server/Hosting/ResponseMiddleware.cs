using Microsoft.Extensions.Logging;

namespace Pensions.Rules.Server.Hosting;

/// <summary>
/// Sees that every request gets an answer with the security headers, and a line in the log. It stands in for the
/// framework's exception handler, which logs the message of an exception that comes after an answer has begun.
/// </summary>
internal sealed class ResponseMiddleware(RequestDelegate next, ILogger<ResponseMiddleware> logger)
{
    public async Task InvokeAsync(HttpContext http)
    {
        try
        {
            SecurityHeaders.AddTo(http);
            await next(http);
            if (Problem.OfUnmatched(http.Response) is { } unmatched)
            {
                await unmatched.ExecuteAsync(http);
            }

            LogAnswer(http);
        }
        catch (Exception) when (http.RequestAborted.IsCancellationRequested)
        {
            // The client has gone, so there is no one to tell.
        }
        catch (Exception e)
        {
            await FailAsync(http, e);
        }
    }

    private static LogLevel LevelOfRefusal(int status) =>
        status is StatusCodes.Status401Unauthorized or StatusCodes.Status403Forbidden
            ? LogLevel.Warning
            : LogLevel.Debug;

    private async Task FailAsync(HttpContext http, Exception error)
    {
        var problem = Problem.OfException(error, http);
        var isFault = problem.StatusCode >= StatusCodes.Status500InternalServerError && error is not ProblemException;
        if (isFault)
        {
            logger.Failed(http.RoutePattern(), error);
        }
        else
        {
            Log(http, LevelOfRefusal(problem.StatusCode), problem.StatusCode, actor: null);
        }

        if (http.Response.HasStarted)
        {
            // A file that was cut short must not look whole.
            http.Abort();
            return;
        }

        http.Response.Clear();
        SecurityHeaders.AddTo(http);
        await problem.ExecuteAsync(http);
    }

    private void LogAnswer(HttpContext http)
    {
        if (ProblemWriter.StatusWritten(http) is { } refusal)
        {
            Log(http, LevelOfRefusal(refusal), refusal, actor: null);
            return;
        }

        var status = http.Response.StatusCode;
        var isRoutine = HttpMethods.IsGet(http.Request.Method) || http.Metadata<QuickAttribute>() is not null;
        Log(http, isRoutine ? LogLevel.Debug : LogLevel.Information, status, http.User.FindCaller()?.Actor);
    }

    private void Log(HttpContext http, LogLevel level, int status, Actor? actor)
    {
        if (logger.IsEnabled(level))
        {
            var route = http.RoutePattern();
            logger.Answered(level, http.Request.Method, route, status, actor?.Name);
        }
    }
}
