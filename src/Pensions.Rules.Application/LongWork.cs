namespace Pensions.Rules.Application;

/// <summary>How one piece of long work reports, is cancelled, and shares the machine.</summary>
internal sealed class LongWork(int threads, IProgress<WorkProgress>? progress, CancellationToken cancellationToken)
{
    /// <summary>On one thread, with nobody watching and nothing to stop it.</summary>
    public static LongWork Unwatched { get; } = new(1, null, CancellationToken.None);

    public CancellationToken CancellationToken => cancellationToken;

    /// <summary>The same work, for a stage that has no progress of its own to show.</summary>
    public LongWork Unreported() => new(threads, null, cancellationToken);

    /// <summary>Reports progress, and is where the work stops if it has been cancelled.</summary>
    public void Reached(long done, long total)
    {
        cancellationToken.ThrowIfCancellationRequested();
        progress?.Report(new WorkProgress(done, total));
    }

    /// <summary>Works on items in parallel, and gives the results in order.</summary>
    public IEnumerable<TOut> InOrder<TIn, TOut>(IEnumerable<TIn> source, Func<TIn, TOut> work) =>
        OrderedPipeline<TIn, TOut>.Run(source, work, threads);

    /// <summary>Runs work that would hold one of the pool's threads for too long.</summary>
    public static Task<T> OnOwnThread<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>Reads a source on a thread of its own, a little ahead of whoever takes its items.</summary>
    public static IEnumerable<T> ReadAhead<T>(IEnumerable<T> source) =>
        OrderedPipeline<T, T>.Run(source, item => item, 1);
}
