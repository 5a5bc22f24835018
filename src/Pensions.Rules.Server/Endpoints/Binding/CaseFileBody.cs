using System.Buffers;
using System.IO.Pipelines;

namespace Pensions.Rules.Server.Endpoints.Binding;

/// <summary>A body that is a file of cases. It is read as it arrives, and never held in memory.</summary>
/// <param name="File">With no body, it is empty.</param>
/// <param name="IsSent">Whether there is a body.</param>
internal sealed record CaseFileBody(ArrivingFile File, bool IsSent)
{
    /// <summary>How far to look for the first character, past a byte order mark and blank lines.</summary>
    private const int MostPeeked = 1024;

    /// <summary>The first is the one that generated clients have always sent.</summary>
    public static IReadOnlyList<string> ContentTypes { get; } =
    [Downloads.AnyContentType, .. Enum.GetValues<OutputFormat>().Select(Downloads.ContentTypeOf)];

    private static ReadOnlySpan<byte> Leading => [0xEF, 0xBB, 0xBF, (byte)' ', (byte)'\t', (byte)'\r', (byte)'\n'];

    public static async ValueTask<CaseFileBody> BindAsync(HttpContext http)
    {
        var request = http.Request;
        if (request.ContentType?.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase) == true)
        {
            const string Detail = "Send the file itself as the body, not a multipart form.";
            throw new ProblemException(StatusCodes.Status415UnsupportedMediaType, Detail);
        }

        var format = StatedFormat(request.ContentType) ?? await PeekAsync(request.BodyReader, http.RequestAborted);
        var file = new ArrivingFile($"cases.{format.Extension()}", request.Body);
        return new CaseFileBody(file, http.HasBody());
    }

    private static OutputFormat? StatedFormat(string? contentType)
    {
        if (contentType?.Contains("json", StringComparison.OrdinalIgnoreCase) == true)
        {
            return OutputFormat.JsonLines;
        }

        if (contentType == Downloads.ContentTypeOf(OutputFormat.Excel))
        {
            return OutputFormat.Excel;
        }

        return contentType == Downloads.ContentTypeOf(OutputFormat.Csv) ? OutputFormat.Csv : null;
    }

    /// <summary>JSON Lines opens with a brace. A workbook is known later by its content, whatever its name.</summary>
    private static async Task<OutputFormat> PeekAsync(PipeReader body, CancellationToken cancellationToken)
    {
        while (true)
        {
            var read = await body.ReadAsync(cancellationToken);
            var first = FirstCharacter(read.Buffer);
            var hasSeenEnough = first is not null || read.IsCompleted || read.Buffer.Length >= MostPeeked;
            body.AdvanceTo(read.Buffer.Start, read.Buffer.End);
            if (hasSeenEnough)
            {
                return first == '{' ? OutputFormat.JsonLines : OutputFormat.Csv;
            }
        }
    }

    private static char? FirstCharacter(ReadOnlySequence<byte> buffer)
    {
        var reader = new SequenceReader<byte>(buffer);
        reader.AdvancePastAny(Leading);
        return reader.TryPeek(out var next) ? (char)next : null;
    }
}
