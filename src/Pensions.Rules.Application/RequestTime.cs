using System.Diagnostics;

namespace Pensions.Rules.Application;

/// <summary>
/// When a request reached this process. It is on a clock that never goes back, and means nothing in another process.
/// </summary>
public sealed class RequestTime
{
    private readonly long timestamp = Stopwatch.GetTimestamp();

    private RequestTime() { }

    /// <summary>This moment.</summary>
    public static RequestTime Now() => new();

    internal bool IsAfter(RequestTime other) => timestamp > other.timestamp;
}
