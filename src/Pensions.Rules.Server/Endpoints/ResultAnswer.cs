using System.Buffers;
using System.Reflection;
using Microsoft.AspNetCore.Http.Metadata;

namespace Pensions.Rules.Server.Endpoints;

/// <summary>
/// A calculation's result as JSON. It is written into a buffer that each thread reuses, and sent with its length in one
/// write, because a node gives many thousands a second.
/// </summary>
internal sealed class ResultAnswer(CalculationResult result) : IResult, IEndpointMetadataProvider
{
    public const string ContentType = "application/json; charset=utf-8";

    private const int UsualBytes = 16 * 1024;

    [ThreadStatic]
    private static ArrayBufferWriter<byte>? buffer;

    public static void PopulateMetadata(MethodInfo method, EndpointBuilder builder) =>
        builder.Metadata.Add(
            new ProducesResponseTypeMetadata(StatusCodes.Status200OK, typeof(CalculationResult), ["application/json"])
        );

    public Task ExecuteAsync(HttpContext httpContext)
    {
        buffer ??= new ArrayBufferWriter<byte>(UsualBytes);
        buffer.ResetWrittenCount();
        using (var json = new Utf8JsonWriter(buffer, PensionsJson.WriterOptions))
        {
            ResultJson.Write(json, result);
        }

        var response = httpContext.Response;
        response.ContentType = ContentType;
        response.ContentLength = buffer.WrittenCount;
        response.BodyWriter.Write(buffer.WrittenSpan);
        return response.BodyWriter.FlushAsync().AsTask();
    }
}
