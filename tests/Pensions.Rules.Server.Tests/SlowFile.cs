using System.Net;
using System.Net.Http.Headers;

namespace Pensions.Rules.Server.Tests;

/// <summary>
/// A CSV file on a slow line: its heading is sent at once, and its one case only when a test says so.
/// </summary>
internal sealed class SlowFile : HttpContent
{
    private readonly Task mayFinish;

    public SlowFile(Task mayFinish)
    {
        this.mayFinish = mayFinish;
        Headers.ContentType = new MediaTypeHeaderValue("text/csv");
    }

    protected override async Task SerializeToStreamAsync(Stream stream, TransportContext? context)
    {
        await stream.WriteAsync("reference,dateOfBirth,commutationDate,lumpSum\n"u8.ToArray());
        await stream.FlushAsync();
        await mayFinish;
        await stream.WriteAsync("M-1,1940-09-08,2019-09-09,5000\n"u8.ToArray());
    }

    protected override bool TryComputeLength(out long length)
    {
        length = 0;
        return false;
    }
}
