using System.Buffers;

namespace Pensions.Rules.Server.Routing;

/// <summary>A report as JSON, with its length, so that it goes out in one write.</summary>
internal sealed class JsonReply(object report, int status) : IResult
{
    [ThreadStatic]
    private static ArrayBufferWriter<byte>? spare;

    public Task ExecuteAsync(HttpContext httpContext)
    {
        var buffer =
            report is CalculationResult ? spare ??= new ArrayBufferWriter<byte>(16384) : new ArrayBufferWriter<byte>();
        buffer.ResetWrittenCount();
        using (var json = new Utf8JsonWriter(buffer, JsonText.Readable))
        {
            if (report is CalculationResult result)
                Application.Results.ResultJson.Write(json, result);
            else
                JsonSerializer.Serialize(json, report, Reports.Options);
        }

        var response = httpContext.Response;
        (response.StatusCode, response.ContentType, response.ContentLength) = (
            status,
            "application/json; charset=utf-8",
            buffer.WrittenCount
        );
        response.BodyWriter.Write(buffer.WrittenSpan);
        return response.BodyWriter.FlushAsync().AsTask();
    }
}
