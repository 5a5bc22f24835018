using System.Threading.RateLimiting;
using Pensions.Rules.Server.Hosting;

namespace Pensions.Rules.Server.Routing;

/// <summary>The rate limit for each caller, and the bounded queue for routes that hold a thread.</summary>
internal sealed class Admission(ServiceOptions options) : IDisposable
{
    public const int Working = 4,
        Waiting = 128;

    private readonly ConcurrencyLimiter slow = new(
        new ConcurrencyLimiterOptions { PermitLimit = Working, QueueLimit = Waiting }
    );

    /// <summary>A caller may save up two seconds' worth.</summary>
    private readonly PartitionedRateLimiter<string> rates = PartitionedRateLimiter.Create<string, string>(caller =>
        RateLimitPartition.GetTokenBucketLimiter(caller, _ => new TokenBucketRateLimiterOptions
        {
            TokenLimit = 2 * options.RequestsPerSecond,
            TokensPerPeriod = options.RequestsPerSecond,
            ReplenishmentPeriod = TimeSpan.FromSeconds(1),
        })
    );

    public void Count(Identity identity)
    {
        using var lease = rates.AttemptAcquire(identity.Actor.Via);
        if (!lease.IsAcquired)
            throw new Problem(
                429,
                $"This caller is over its limit of {Show.Count(options.RequestsPerSecond, "request")} a second."
            );
    }

    public async ValueTask<IDisposable> EnterAsync(CancellationToken cancellation) =>
        await slow.AcquireAsync(1, cancellation).ConfigureAwait(false) is { IsAcquired: true } lease
            ? lease
            : throw new Problem(503, "The service is busy. Try again shortly.");

    public void Dispose()
    {
        slow.Dispose();
        rates.Dispose();
    }
}
