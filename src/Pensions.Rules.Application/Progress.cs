using System.Collections.Concurrent;

namespace Pensions.Rules.Application;

/// <summary>How long work reports, is cancelled, and shares the machine.</summary>
/// <param name="Report">Takes how much is done, and how much there is.</param>
internal sealed record Progress(Action<long, long>? Report = null, CancellationToken Cancellation = default)
{
    public static readonly Progress None = new();

    /// <summary>A service gives a job one, to leave room for single calculations.</summary>
    public int Threads { get; init; } = Math.Min(Environment.ProcessorCount, 4);

    public void Reached(long done, long total)
    {
        Cancellation.ThrowIfCancellationRequested();
        Report?.Invoke(done, total);
    }

    /// <summary>Works on items in parallel, only a few ahead of the reader, and gives the results in order.</summary>
    public IEnumerable<TOut> InOrder<TIn, TOut>(IEnumerable<TIn> source, Func<TIn, TOut> work)
    {
        using var results = new BlockingCollection<Task<TOut>>(Threads + 1);
        using var abandoned = new CancellationTokenSource();
        using var items = source.GetEnumerator();
        Task<TOut>? Next()
        {
            lock (results)
            {
                if (results.IsAddingCompleted)
                    return null;
                var task = Take(items, work, out var last);
                if (task is not null)
                    results.Add(task, abandoned.Token);
                if (last)
                    results.CompleteAdding();
                return last ? null : task;
            }
        }

        var workers = Enumerable
            .Range(0, Threads)
            .Select(_ =>
                Task.Factory.StartNew(
                    () =>
                    {
                        while (Next() is { } task)
                            task.RunSynchronously(TaskScheduler.Default);
                    },
                    CancellationToken.None,
                    TaskCreationOptions.LongRunning,
                    TaskScheduler.Default
                )
            )
            .ToArray();
        try
        {
            foreach (var result in results.GetConsumingEnumerable())
                yield return result.GetAwaiter().GetResult();
        }
        finally
        {
            abandoned.Cancel();
            Task.WhenAll(workers).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }
    }

    /// <summary>A failure to read the source takes its place among the results.</summary>
    private static Task<TOut>? Take<TIn, TOut>(IEnumerator<TIn> items, Func<TIn, TOut> work, out bool last)
    {
        try
        {
            last = !items.MoveNext();
            return last ? null : new Task<TOut>(item => work((TIn)item!), items.Current);
        }
        catch (Exception e)
        {
            last = true;
            return Task.FromException<TOut>(e);
        }
    }
}
