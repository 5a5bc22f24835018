using System.Collections.Concurrent;

namespace Pensions.Rules.Store.Ledger;

/// <summary>An idempotency key and the request that it covers, both as hashes.</summary>
internal sealed record RetryKey(string KeyHash, string RequestHash)
{
    /// <summary>Ties the request to its record, so that a key that points at another record matches nothing.</summary>
    public string For(byte[] entryHash) => JsonText.Sha256(RequestHash + Convert.ToHexStringLower(entryHash));
}

/// <summary>The record that an idempotency key was first used for.</summary>
internal sealed record EarlierUse(long Position, string RequestHash);

/// <summary>Records single calculations. Those that arrive while one commit is reaching the disk share the next.</summary>
internal sealed class GroupCommit(Database database) : IDisposable
{
    private const int MostWaiting = 4096,
        MostInGroup = 512;

    private readonly BlockingCollection<Request> waiting = new(MostWaiting);
    private readonly Lock starting = new();
    private Thread? writer;

    public static EarlierUse? FindUse(DbConnection connection, RetryKey key) =>
        connection.QuerySingleOrDefault<EarlierUse>(
            "SELECT position, request_hash AS RequestHash FROM retries WHERE key_hash = @KeyHash",
            key
        );

    /// <summary>Completes when the record is on disk. If the key has been used, nothing is recorded.</summary>
    public Task<(LedgerRow Row, EarlierUse? Earlier)> Record(Subject subject, PersonalPart personal, RetryKey? key)
    {
        var request = new Request(subject, personal, key);
        lock (starting)
        {
            if (waiting.IsAddingCompleted || !waiting.TryAdd(request))
                throw new PensionsException(
                    Failure.Unavailable,
                    "Too many calculations are waiting to be recorded, or the service is stopping. Try again shortly."
                );
            if (writer is null)
                (writer = new Thread(Drain) { IsBackground = true, Name = "Ledger" }).Start();
        }

        return request.Done.Task;
    }

    /// <summary>Waits for all that was accepted.</summary>
    public void Dispose()
    {
        lock (starting)
            waiting.CompleteAdding();
        writer?.Join();
    }

    private static (LedgerRow, EarlierUse?) Append(Transaction transaction, Request request)
    {
        if (request.Key is not { } key)
            return (transaction.Append(request.Subject, request.Personal), null);
        if (FindUse(transaction.Connection, key) is { } earlier)
            return (default, earlier);
        var row = transaction.Append(request.Subject, request.Personal);
        transaction.Connection.Execute(
            "INSERT INTO retries (key_hash, request_hash, position) VALUES (@KeyHash, @tied, @Position)",
            new
            {
                key.KeyHash,
                tied = key.For(row.Hash),
                row.Position,
            }
        );
        return (row, null);
    }

    private void Drain()
    {
        foreach (var first in waiting.GetConsumingEnumerable())
        {
            var group = new List<Request> { first };
            try
            {
                var results = database.Write(transaction =>
                {
                    while (group.Count < MostInGroup && waiting.TryTake(out var next))
                        group.Add(next);
                    return group.ConvertAll(request => Append(transaction, request));
                });
                for (var i = 0; i < group.Count; i++)
                    group[i].Done.SetResult(results[i]);
            }
            catch (Exception e)
            {
                // Those behind would each wait as long to meet the same failure.
                while (waiting.TryTake(out var next))
                    group.Add(next);
                foreach (var request in group)
                    request.Done.SetException(e);
            }
        }
    }

    private sealed record Request(Subject Subject, PersonalPart Personal, RetryKey? Key)
    {
        public TaskCompletionSource<(LedgerRow, EarlierUse?)> Done { get; } =
            new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
