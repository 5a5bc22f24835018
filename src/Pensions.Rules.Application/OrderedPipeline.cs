using System.Collections.Concurrent;

namespace Pensions.Rules.Application;

/// <summary>
/// Works on a source's items on several threads, and gives the results in order. It runs only a few items ahead of its
/// reader, so memory stays flat. A failure, in the source or in the work, takes its place among the results.
/// </summary>
internal sealed class OrderedPipeline<TIn, TOut> : IDisposable
{
    private readonly IEnumerator<TIn> items;
    private readonly Func<TIn, TOut> work;
    private readonly BlockingCollection<Task<TOut>> results;
    private readonly CancellationTokenSource abandoned = new();
    private readonly Lock taking = new();
    private readonly Task[] workers;

    private OrderedPipeline(IEnumerable<TIn> source, Func<TIn, TOut> work, int threads)
    {
        items = source.GetEnumerator();
        this.work = work;
        results = new BlockingCollection<Task<TOut>>(threads + 1);
        workers = new Task[threads];
        for (var i = 0; i < threads; i++)
        {
            workers[i] = Task.Factory.StartNew(
                WorkUntilDone,
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }
    }

    public static IEnumerable<TOut> Run(IEnumerable<TIn> source, Func<TIn, TOut> work, int threads)
    {
        using var pipeline = new OrderedPipeline<TIn, TOut>(source, work, threads);
        foreach (var result in pipeline.results.GetConsumingEnumerable())
        {
            yield return result.GetAwaiter().GetResult();
        }
    }

    public void Dispose()
    {
        // A reader that leaves early must not leave workers waiting for room.
        abandoned.Cancel();
        Task.WhenAll(workers).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        items.Dispose();
        abandoned.Dispose();
        results.Dispose();
    }

    private void WorkUntilDone()
    {
        while (TakeNext() is { } task)
        {
            task.RunSynchronously(TaskScheduler.Default);
        }
    }

    /// <summary>
    /// Queues the next item's result before it is worked, which is what keeps the order. Null at the end.
    /// </summary>
    private Task<TOut>? TakeNext()
    {
        lock (taking)
        {
            if (results.IsAddingCompleted)
            {
                return null;
            }

            if (!TryAdvance())
            {
                results.CompleteAdding();
                return null;
            }

            var item = items.Current;
            var task = new Task<TOut>(() => work(item));
            results.Add(task, abandoned.Token);
            return task;
        }
    }

    private bool TryAdvance()
    {
        try
        {
            return items.MoveNext();
        }
        catch (Exception e)
        {
            results.Add(Task.FromException<TOut>(e), abandoned.Token);
            return false;
        }
    }
}
