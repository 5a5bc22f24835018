using System.Diagnostics;
using Microsoft.Data.Sqlite;
using Pensions.Rules.Store.Ledger;
using SQLitePCL;

namespace Pensions.Rules.Store.Sqlite;

/// <summary>A process's one writing connection. Records are bound as the UTF-8 bytes that were hashed, with no conversion.</summary>
internal sealed class SqliteWriter(SqliteConnection connection) : IDisposable
{
    /// <summary>
    /// SQLite keeps no queue of writers, so one that never pauses would shut out other processes, which can only poll.
    /// A writer that has left the lock free for long enough between its commits need not pause.
    /// </summary>
    private static readonly TimeSpan LongestRun = TimeSpan.FromMilliseconds(200),
        Pause = TimeSpan.FromMilliseconds(3),
        EnoughFree = TimeSpan.FromMilliseconds(10);

    private readonly sqlite3 handle = connection.Handle!;
    private sqlite3_stmt? ledger,
        personal;
    private long runStarted,
        lastEnded;
    private TimeSpan free;

    public T InTransaction<T>(Func<DbConnection, T> write, TimeSpan patience)
    {
        Begin(patience);
        try
        {
            var result = write(connection);
            Check(raw.sqlite3_exec(handle, "COMMIT"));
            return result;
        }
        finally
        {
            if (raw.sqlite3_get_autocommit(handle) == 0)
                raw.sqlite3_exec(handle, "ROLLBACK");
            lastEnded = Stopwatch.GetTimestamp();
        }
    }

    public void Insert(List<LedgerRow> rows)
    {
        ledger ??= Prepare(
            "INSERT INTO ledger (position, kind, actor, body, at, seal, hash) VALUES (?, ?, ?, ?, ?, ?, ?)"
        );
        personal ??= Prepare("INSERT INTO personal (position, reference, content) VALUES (?, ?, ?)");
        LedgerRow previous = default;
        foreach (var row in rows)
        {
            // A value stays bound from one row to the next.
            if (!ReferenceEquals(row.Subject, previous.Subject))
            {
                raw.sqlite3_bind_text(ledger, 2, row.Subject.Kind);
                raw.sqlite3_bind_text(ledger, 3, row.Subject.Actor);
                raw.sqlite3_bind_text(ledger, 4, row.Subject.Body);
            }

            if (!ReferenceEquals(row.At, previous.At))
                raw.sqlite3_bind_text(ledger, 5, row.At);
            raw.sqlite3_bind_int64(ledger, 1, row.Position);
            _ = row.Seal is null ? raw.sqlite3_bind_null(ledger, 6) : raw.sqlite3_bind_blob(ledger, 6, row.Seal);
            raw.sqlite3_bind_blob(ledger, 7, row.Hash);
            Run(ledger);
            previous = row;
            if (row.Reference is null)
                continue;
            raw.sqlite3_bind_int64(personal, 1, row.Position);
            raw.sqlite3_bind_text(personal, 2, row.Reference);
            raw.sqlite3_bind_text(personal, 3, row.Content.Span);
            Run(personal);
        }
    }

    public void Dispose()
    {
        ledger?.Dispose();
        personal?.Dispose();
        connection.Dispose();
    }

    private void Begin(TimeSpan patience)
    {
        free += Stopwatch.GetElapsedTime(lastEnded);
        if (free >= EnoughFree || Stopwatch.GetElapsedTime(runStarted) > LongestRun)
        {
            if (free < EnoughFree)
                Thread.Sleep(Pause);
            (runStarted, free) = (Stopwatch.GetTimestamp(), TimeSpan.Zero);
        }

        int code;
        for (
            var asked = Stopwatch.GetTimestamp();
            ((code = raw.sqlite3_exec(handle, "BEGIN IMMEDIATE")) & 0xFF) == raw.SQLITE_BUSY
                && Stopwatch.GetElapsedTime(asked) < patience;

        )
            Thread.Sleep(1);
        Check(code);
    }

    private sqlite3_stmt Prepare(string sql)
    {
        Check(raw.sqlite3_prepare_v2(handle, sql, out var statement));
        return statement;
    }

    /// <summary>Resetting gives the step's own error.</summary>
    private void Run(sqlite3_stmt statement)
    {
        var stepped = raw.sqlite3_step(statement);
        Check(raw.sqlite3_reset(statement));
        Check(stepped);
    }

    private void Check(int code) => SqliteException.ThrowExceptionForRC(code, handle);
}
