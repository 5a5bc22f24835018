using System.Diagnostics;
using Microsoft.Data.Sqlite;
using Pensions.Rules.Store.Ledger;
using SQLitePCL;

namespace Pensions.Rules.Store.Sqlite;

/// <summary>
/// A process's one writing connection. Records are bound as the UTF-8 bytes that were hashed, with no conversion.
/// </summary>
internal sealed class SqliteWriter(SqliteConnection connection) : IDisposable
{
    private const string InsertEntrySql =
        "INSERT INTO ledger (position, kind, actor, body, at, seal, hash) VALUES (?, ?, ?, ?, ?, ?, ?)";

    private const string InsertPersonalSql = "INSERT INTO personal (position, reference, content) VALUES (?, ?, ?)";

    /// <summary>The low byte of an extended result code is its primary code.</summary>
    private const int PrimaryCodeMask = 0xFF;

    private static readonly TimeSpan BetweenAttempts = TimeSpan.FromMilliseconds(1);

    private readonly sqlite3 handle = connection.Handle!;
    private readonly WritePacing pacing = new();

    // These are prepared on first use, since a new store has no tables when it is first opened for writing.
    private sqlite3_stmt? insertEntry;
    private sqlite3_stmt? insertPersonal;

    /// <param name="patience">How long to wait for another process to give up the write lock.</param>
    public T InTransaction<T>(Func<DbConnection, T> write, TimeSpan patience)
    {
        pacing.BeforeWrite();
        Begin(patience);
        try
        {
            var result = write(connection);
            ThrowOnError(raw.sqlite3_exec(handle, "COMMIT"));
            return result;
        }
        finally
        {
            RollBackIfOpen();
            pacing.AfterWrite();
        }
    }

    public void Insert(List<LedgerRow> rows)
    {
        insertEntry ??= Prepare(InsertEntrySql);
        insertPersonal ??= Prepare(InsertPersonalSql);

        LedgerRow previous = default;
        foreach (var row in rows)
        {
            BindEntry(insertEntry, row, previous);
            Execute(insertEntry);
            if (row.Reference is not null)
            {
                BindPersonalPart(insertPersonal, row);
                Execute(insertPersonal);
            }

            previous = row;
        }
    }

    public void Dispose()
    {
        insertEntry?.Dispose();
        insertPersonal?.Dispose();
        connection.Dispose();
    }

    /// <summary>A value stays bound from one row to the next, so what two rows share is not bound again.</summary>
    private static void BindEntry(sqlite3_stmt statement, in LedgerRow row, in LedgerRow previous)
    {
        raw.sqlite3_bind_int64(statement, 1, row.Position);
        if (!ReferenceEquals(row.Subject, previous.Subject))
        {
            raw.sqlite3_bind_text(statement, 2, row.Subject.Kind);
            raw.sqlite3_bind_text(statement, 3, row.Subject.Actor);
            raw.sqlite3_bind_text(statement, 4, row.Subject.Body);
        }

        if (!ReferenceEquals(row.At, previous.At))
        {
            raw.sqlite3_bind_text(statement, 5, row.At);
        }

        if (row.Seal is null)
        {
            raw.sqlite3_bind_null(statement, 6);
        }
        else
        {
            raw.sqlite3_bind_blob(statement, 6, row.Seal);
        }

        raw.sqlite3_bind_blob(statement, 7, row.Hash);
    }

    private static void BindPersonalPart(sqlite3_stmt statement, in LedgerRow row)
    {
        raw.sqlite3_bind_int64(statement, 1, row.Position);
        raw.sqlite3_bind_text(statement, 2, row.Reference);
        raw.sqlite3_bind_text(statement, 3, row.Content.Span);
    }

    private static bool IsBusy(int code) => (code & PrimaryCodeMask) == raw.SQLITE_BUSY;

    private void Begin(TimeSpan patience)
    {
        var firstAsked = Stopwatch.GetTimestamp();
        var code = TryBegin();
        while (IsBusy(code) && Stopwatch.GetElapsedTime(firstAsked) < patience)
        {
            Thread.Sleep(BetweenAttempts);
            code = TryBegin();
        }

        ThrowOnError(code);
    }

    private int TryBegin() => raw.sqlite3_exec(handle, "BEGIN IMMEDIATE");

    /// <summary>After a commit, and after some failures, SQLite has ended the transaction itself.</summary>
    private void RollBackIfOpen()
    {
        var isInTransaction = raw.sqlite3_get_autocommit(handle) == 0;
        if (isInTransaction)
        {
            raw.sqlite3_exec(handle, "ROLLBACK");
        }
    }

    private sqlite3_stmt Prepare(string sql)
    {
        var code = raw.sqlite3_prepare_v2(handle, sql, out var statement);
        ThrowOnError(code);
        return statement;
    }

    /// <summary>The reset is checked first, since it gives the step's own error.</summary>
    private void Execute(sqlite3_stmt statement)
    {
        var stepCode = raw.sqlite3_step(statement);
        var resetCode = raw.sqlite3_reset(statement);
        ThrowOnError(resetCode);
        ThrowOnError(stepCode);
    }

    private void ThrowOnError(int code) => SqliteException.ThrowExceptionForRC(code, handle);
}
