using System.Collections.Concurrent;
using Microsoft.Data.Sqlite;
using Pensions.Rules.Store.Ledger;
using SQLitePCL;

namespace Pensions.Rules.Store.Sqlite;

/// <summary>A store in one file, in WAL mode, with every commit synced.</summary>
internal sealed class SqliteDatabase : Database
{
    private static readonly ConcurrentDictionary<string, string> Scripts = new();

    private readonly ConcurrentBag<SqliteConnection> readers = [];
    private readonly ConcurrentDictionary<(SqliteConnection Connection, string Sql), SqliteCommand> prepared = [];
    private readonly TakingTurns turns = new();
    private SqliteWriter? writer;

    public SqliteDatabase(string path)
    {
        Name =
            path.Trim() == "" ? throw PensionsException.Refused("The store's path is empty.") : Path.GetFullPath(path);
        if (Directory.Exists(Name))
            throw PensionsException.Refused($"{Name} is a folder. Name a file for the store, such as pensions.db.");
        IsReadOnly =
            File.Exists(Name)
            && (
                OperatingSystem.IsWindows()
                    ? new FileInfo(Name).IsReadOnly
                    : (File.GetUnixFileMode(Name) & UnixFileMode.UserWrite) == 0
            );
    }

    public override string Name { get; }

    public override string FilePath => Name;

    public override bool IsReadOnly { get; }

    public override string[] Migrations { get; } = ["20261225032812_Initial"];

    public override string TablesSql => "SELECT name FROM sqlite_master WHERE type = 'table'";

    public override string TriggersSql => "SELECT name FROM sqlite_master WHERE type = 'trigger'";

    public override string LedgerBy(string index) => $"ledger l INDEXED BY {index}";

    public override object? Frequent(DbConnection connection, string sql) =>
        prepared
            .GetOrAdd(((SqliteConnection)connection, sql), static key => new SqliteCommand(key.Sql, key.Connection))
            .ExecuteScalar();

    public override string MigrationScript(string? from) => Scripts.GetOrAdd(from ?? "", _ =>
        {
            using var context = new Migrations.SqliteStoreContext();
            return context.ScriptFrom(from);
        });

    public override void Prepare()
    {
        if (!IsReadOnly)
            Read(connection => connection.Execute("PRAGMA page_size = 16384; PRAGMA journal_mode = WAL"));
    }

    /// <summary>Deleting, even with secure_delete, leaves traces in free space and in the log. A blocked checkpoint says so only in its result.</summary>
    public override bool Scrub() =>
        Guarded(() =>
        {
            using var turn = turns.Take();
            using var connection = Connect();
            connection.Execute("PRAGMA busy_timeout = 5000; VACUUM");
            return connection.ExecuteScalar<long>("PRAGMA wal_checkpoint(TRUNCATE)") == 0;
        });

    public override DbTransaction Snapshot(DbConnection connection) =>
        ((SqliteConnection)connection).BeginTransaction(deferred: true);

    /// <summary>This also holds each index against its table, so an entry cannot be hidden from the index of changes.</summary>
    public override string? Damage() =>
        Read(connection => connection.ExecuteScalar<string>("PRAGMA integrity_check(1)")) is not "ok" and var found
            ? found
            : null;

    public override void Insert(DbConnection connection, List<LedgerRow> rows) => writer!.Insert(rows);

    public override void Dispose()
    {
        using var turn = turns.Take();
        while (readers.TryTake(out var reader))
            reader.Dispose();
        writer?.Dispose();
        writer = null;
    }

    protected override T Reading<T>(Func<DbConnection, T> read)
    {
        var connection = readers.TryTake(out var idle) ? idle : Connect();
        try
        {
            return read(connection);
        }
        finally
        {
            readers.Add(connection);
        }
    }

    protected override T Writing<T>(Func<DbConnection, T> write)
    {
        if (IsReadOnly)
            throw new SqliteException("", raw.SQLITE_READONLY);
        using var turn = turns.Take();
        return (writer ??= new SqliteWriter(Connect())).InTransaction(write, Patience);
    }

    protected override PensionsException? Explain(Exception error) =>
        error is not SqliteException e
            ? null
            : e.SqliteErrorCode switch
            {
                raw.SQLITE_BUSY or raw.SQLITE_LOCKED => new(
                    Failure.Unavailable,
                    $"The store {Name} is busy: another program has it locked. Try again. What was recorded before is kept.",
                    e
                ),
                raw.SQLITE_FULL => new(
                    Failure.Unavailable,
                    $"The disk that holds {Name} is full. Free some space, and try again. What was recorded before is kept.",
                    e
                ),
                raw.SQLITE_IOERR => new(
                    Failure.Unavailable,
                    $"The disk that holds {Name} is full or failing. Check it, and try again. What was recorded before is kept.",
                    e
                ),
                raw.SQLITE_READONLY => PensionsException.Fault(
                    $"The store {Name} is read-only, so nothing can be recorded and no answer can be given.",
                    e
                ),
                raw.SQLITE_CANTOPEN or raw.SQLITE_PERM => PensionsException.Fault(
                    $"The store {Name} cannot be opened. Check that its folder exists, and that you may write there.",
                    e
                ),
                _ => PensionsException.Fault(
                    $"{Name} is damaged, or is not a Pensions.Rules store. Restore it from a backup. ({e.Message})",
                    e
                ),
            };

    private SqliteConnection Connect()
    {
        // Immutable, so that reading a read-only store leaves no files beside it.
        var source =
            IsReadOnly && !File.Exists(Name + "-wal")
                ? $"file:{string.Join('/', Name.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString))}?immutable=1"
                : Name;
        var connection = new SqliteConnection(
            new SqliteConnectionStringBuilder
            {
                DataSource = source,
                Mode = IsReadOnly ? SqliteOpenMode.ReadOnly : SqliteOpenMode.ReadWriteCreate,
                Pooling = false,
            }.ConnectionString
        );
        try
        {
            connection.Open();

            // A checkpoint holds up the commit that starts it, so they are kept small.
            connection.Execute(
                "PRAGMA synchronous = FULL; PRAGMA recursive_triggers = ON; PRAGMA wal_autocheckpoint = 128; PRAGMA journal_size_limit = 67108864"
            );
            return connection;
        }
        catch
        {
            connection.Dispose();
            throw;
        }
    }
}
