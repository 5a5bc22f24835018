using System.Net.Sockets;

namespace Pensions.Rules.Benchmarks;

/// <summary>
/// A bare HTTP/1.1 connection. The load shares the machine with the service, so it must cost as little as it can.
/// </summary>
internal sealed class LoadConnection : IDisposable
{
    private readonly Socket socket = new(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
    private readonly byte[] request;
    private readonly byte[] buffer = new byte[65536];

    public LoadConnection(Uri url, string key)
    {
        request = Encoding.UTF8.GetBytes(
            $"POST /v1/calculations/{Members.Calculation} HTTP/1.1\r\nHost: {url.Authority}\r\nAuthorization: Bearer {key}\r\n"
                + $"Content-Type: application/json\r\nContent-Length: {Members.ExampleD.Length}\r\n\r\n{Members.ExampleD}"
        );
        socket.Connect(System.Net.IPAddress.Loopback, url.Port);
    }

    /// <summary>True if the answer is 200, with the right figure.</summary>
    public async ValueTask<bool> CalculateAsync()
    {
        await socket.SendAsync(request);
        var length = 0;
        var whole = int.MaxValue;
        while (length < whole)
        {
            var read = await socket.ReceiveAsync(buffer.AsMemory(length));
            if (read == 0)
            {
                throw new IOException("The service closed the connection.");
            }

            length += read;
            var end = buffer.AsSpan(0, length).IndexOf("\r\n\r\n"u8);
            if (end < 0)
            {
                continue;
            }

            if (!buffer.AsSpan().StartsWith("HTTP/1.1 200"u8))
            {
                return false;
            }

            var digits = buffer.AsSpan(buffer.AsSpan().IndexOf("Content-Length: "u8) + 16);
            whole = end + 4 + int.Parse(digits[..digits.IndexOf((byte)'\r')], CultureInfo.InvariantCulture);
        }

        return buffer.AsSpan(0, length).IndexOf("\"employerCost\":48510.60"u8) > 0;
    }

    public void Dispose() => socket.Dispose();
}
