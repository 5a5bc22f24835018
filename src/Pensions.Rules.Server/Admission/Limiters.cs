using System.Threading.RateLimiting;

namespace Pensions.Rules.Server.Admission;

/// <summary>How this node shares itself among its callers. docs/operations.md gives the figures.</summary>
internal sealed class Limiters : IDisposable
{
    public const int WorkSlots = 4;
    public const int WorkSlotsForOneCaller = 2;
    public const int UploadPlaces = 16;
    public const int UploadPlacesForOneCaller = 4;
    public const int MostWaiting = 128;

    /// <summary>Whoever has not signed in shares one partition. No caller's key is empty.</summary>
    private const string Anonymous = "";

    /// <summary>A chain does not dispose its links.</summary>
    private readonly List<PartitionedRateLimiter<HttpContext>> owned = [];

    public Limiters(ServiceOptions options)
    {
        RequestsPerSecond = options.RequestsPerSecond;
        var bucket = new TokenBucketRateLimiterOptions
        {
            TokenLimit = 2 * RequestsPerSecond,
            TokensPerPeriod = RequestsPerSecond,
            ReplenishmentPeriod = TimeSpan.FromSeconds(1),
            AutoReplenishment = false,
        };
        Func<string, RateLimiter> newBucket = _ => new TokenBucketRateLimiter(bucket);
        Rate = Own(http => RatePartition(CallerOf(http), newBucket));
        Work = Shared(WorkSlots, WorkSlotsForOneCaller);
        Uploads = Shared(UploadPlaces, UploadPlacesForOneCaller);
    }

    public int RequestsPerSecond { get; }

    /// <summary>Each caller's requests. A caller may save up two seconds' worth.</summary>
    public PartitionedRateLimiter<HttpContext> Rate { get; }

    /// <summary>Handlers that hold a thread.</summary>
    public PartitionedRateLimiter<HttpContext> Work { get; }

    /// <summary>Files that are arriving.</summary>
    public PartitionedRateLimiter<HttpContext> Uploads { get; }

    public void Dispose() => owned.ForEach(limiter => limiter.Dispose());

    private static string CallerOf(HttpContext http) => http.User.FindCaller()?.Actor.Via ?? Anonymous;

    private static RateLimitPartition<string> RatePartition(string caller, Func<string, RateLimiter> newBucket) =>
        caller == Anonymous ? RateLimitPartition.GetNoLimiter(caller) : RateLimitPartition.Get(caller, newBucket);

    private static RateLimitPartition<string> Places(string key, int count) =>
        RateLimitPartition.GetConcurrencyLimiter(key, _ => new() { PermitLimit = count, QueueLimit = MostWaiting });

    /// <summary>
    /// A caller waits for its own share first, so it can fill neither the places nor the queue for them.
    /// </summary>
    private PartitionedRateLimiter<HttpContext> Shared(int places, int placesForOneCaller)
    {
        var ownShare = Own(http => Places(CallerOf(http), placesForOneCaller));
        var everyone = Own(_ => Places("everyone", places));
        return PartitionedRateLimiter.CreateChained(ownShare, everyone);
    }

    private PartitionedRateLimiter<HttpContext> Own(Func<HttpContext, RateLimitPartition<string>> partition)
    {
        var limiter = PartitionedRateLimiter.Create(partition);
        owned.Add(limiter);
        return limiter;
    }
}
