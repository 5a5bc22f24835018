using System.Collections.Concurrent;

namespace Pensions.Rules.Store.Ledger;

/// <summary>
/// Records single calculations. Those that arrive while one commit is reaching the disk share the next.
/// </summary>
internal sealed class GroupCommit(Database database) : IDisposable
{
    private const int MostWaiting = 4096;
    private const int MostInGroup = 512;

    private readonly BlockingCollection<Request> waiting = new(MostWaiting);

    /// <summary>Held to accept a request and to stop accepting, so that none is left unwritten.</summary>
    private readonly Lock accepting = new();

    private Thread? writer;

    public static EarlierUse? FindUse(DbConnection connection, RetryKey key) =>
        connection.QuerySingleOrDefault<EarlierUse>(
            "SELECT position, request_hash AS RequestHash FROM retries WHERE key_hash = @KeyHash",
            key
        );

    /// <summary>Completes when the record is on disk. If the key has been used, nothing is recorded.</summary>
    public Task<CommitResult> Record(Subject subject, PersonalPart personal, RetryKey? key)
    {
        var request = new Request(subject, personal, key);
        lock (accepting)
        {
            var isAccepted = !waiting.IsAddingCompleted && waiting.TryAdd(request);
            if (!isAccepted)
            {
                throw new PensionsException(
                    Failure.Unavailable,
                    "Too many calculations are waiting to be recorded, or the service is stopping. Try again shortly."
                );
            }

            writer ??= StartWriter();
        }

        return request.Completion.Task;
    }

    /// <summary>Waits for all that was accepted.</summary>
    public void Dispose()
    {
        lock (accepting)
        {
            waiting.CompleteAdding();
        }

        writer?.Join();
    }

    /// <summary>Records within a write of the caller's own. If the key has been used, nothing is recorded.</summary>
    public static CommitResult Append(Transaction transaction, Subject subject, PersonalPart personal, RetryKey? key)
    {
        var earlier = key is null ? null : FindUse(transaction.Connection, key);
        if (earlier is not null)
        {
            return new CommitResult(Row: default, earlier);
        }

        var row = transaction.Append(subject, personal);
        if (key is not null)
        {
            AddUse(transaction.Connection, key, row);
        }

        return new CommitResult(row, Earlier: null);
    }

    private static void AddUse(DbConnection connection, RetryKey key, LedgerRow row)
    {
        connection.Execute(
            "INSERT INTO retries (key_hash, request_hash, position) VALUES (@KeyHash, @RequestHash, @Position)",
            new
            {
                key.KeyHash,
                RequestHash = key.For(row.Hash),
                row.Position,
            }
        );
    }

    private Thread StartWriter()
    {
        var thread = new Thread(WriteUntilDisposed) { IsBackground = true, Name = "Ledger" };
        thread.Start();
        return thread;
    }

    private void WriteUntilDisposed()
    {
        foreach (var first in waiting.GetConsumingEnumerable())
        {
            List<Request> group = [first];
            try
            {
                Commit(group);
            }
            catch (Exception error)
            {
                Fail(group, error);
            }
        }
    }

    private void Commit(List<Request> group)
    {
        var results = database.Write(transaction =>
        {
            // The group is filled once the write lock is held, so that it takes in all who came during the wait.
            FillFromWaiting(group, MostInGroup);
            return group.ConvertAll(request => Append(transaction, request.Subject, request.Personal, request.Key));
        });

        for (var i = 0; i < group.Count; i++)
        {
            group[i].Completion.SetResult(results[i]);
        }
    }

    /// <summary>Those behind the group fail with it, since each would wait as long to meet the same failure.</summary>
    private void Fail(List<Request> group, Exception error)
    {
        FillFromWaiting(group, int.MaxValue);
        foreach (var request in group)
        {
            request.Completion.SetException(error);
        }
    }

    private void FillFromWaiting(List<Request> group, int most)
    {
        while (group.Count < most && waiting.TryTake(out var next))
        {
            group.Add(next);
        }
    }

    private sealed record Request(Subject Subject, PersonalPart Personal, RetryKey? Key)
    {
        /// <summary>Callers go on elsewhere, so that none can hold up the writing thread.</summary>
        public TaskCompletionSource<CommitResult> Completion { get; } =
            new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
