using System.Data;
using System.Net.Sockets;
using Npgsql;
using NpgsqlTypes;
using Pensions.Rules.Store.Ledger;

namespace Pensions.Rules.Store.Postgres;

/// <summary>A store that several nodes can share. An advisory lock makes them take turns at the end of the chain.</summary>
internal sealed class PostgresDatabase : Database
{
    /// <summary>"PENSIONS" in ASCII.</summary>
    private const long WriteLock = 0x50454E53494F4E53;

    /// <summary>A node that hangs while it holds the lock is cut off, so that the others can go on.</summary>
    private static readonly string Begin =
        $"BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL lock_timeout = '{Patience.TotalSeconds}s'; SET LOCAL idle_in_transaction_session_timeout = '20s'; "
        + "SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off'; "
        + $"SELECT pg_advisory_xact_lock({WriteLock})";

    private readonly NpgsqlDataSource source;

    private PostgresDatabase(NpgsqlConnectionStringBuilder settings)
    {
        Name = $"postgres://{settings.Host}:{settings.Port}/{settings.Database}";
        source = NpgsqlDataSource.Create(settings);
    }

    public override string Name { get; }

    public override string[] Migrations { get; } = ["20261225032818_Initial"];

    public override string TablesSql => "SELECT tablename::text FROM pg_tables WHERE schemaname = current_schema()";

    public override string TriggersSql =>
        "SELECT tgname::text FROM pg_trigger t JOIN pg_class c ON c.oid = t.tgrelid WHERE tgenabled <> 'D' AND pg_table_is_visible(c.oid)";

    public static Database For(string url)
    {
        var settings = new NpgsqlConnectionStringBuilder
        {
            ApplicationName = "pensions",
            GssEncryptionMode = GssEncryptionMode.Disable,
            Timeout = 5,
            CommandTimeout = 60,
            MaxPoolSize = 20,
            MaxAutoPrepare = 32,
            NoResetOnClose = true,
            WriteBufferSize = 65536,
        };
        try
        {
            foreach (var (keyword, value) in PostgresUrl.Settings(url))
                settings[keyword] = value;
            return new PostgresDatabase(settings);
        }
        catch (ArgumentException)
        {
            throw PostgresUrl.Malformed();
        }
    }

    public override string MigrationScript(string? from)
    {
        using var context = new Migrations.PostgresStoreContext();
        return context.ScriptFrom(from);
    }

    /// <summary>Frees the dead rows. What stays in PostgreSQL's own files is in docs/operations.md.</summary>
    public override bool Scrub()
    {
        Read(connection => connection.Execute("VACUUM personal, retries, jobs, job_files", commandTimeout: 0));
        return true;
    }

    public override DbTransaction Snapshot(DbConnection connection) =>
        connection.BeginTransaction(IsolationLevel.RepeatableRead);

    /// <summary>One statement, and so one round trip, whatever the number of rows.</summary>
    public override void Insert(DbConnection connection, List<LedgerRow> rows)
    {
        const string Sql = """
            WITH parts AS (INSERT INTO personal (position, reference, content) SELECT * FROM unnest($8, $9, $10))
            INSERT INTO ledger (position, kind, actor, body, at, seal, hash) SELECT * FROM unnest($1, $2, $3, $4, $5, $6, $7)
            """;
        static NpgsqlParameter Column<T>(List<LedgerRow> from, NpgsqlDbType type, Converter<LedgerRow, T> value) =>
            new NpgsqlParameter<List<T>>
            {
                NpgsqlDbType = NpgsqlDbType.Array | type,
                TypedValue = from.ConvertAll(value),
            };

        var parts = rows.FindAll(row => row.Reference is not null);
        using var command = new NpgsqlCommand(Sql, (NpgsqlConnection)connection)
        {
            Parameters =
            {
                Column(rows, NpgsqlDbType.Bigint, row => row.Position),
                Column(rows, NpgsqlDbType.Text, row => row.Subject.Kind),
                Column(rows, NpgsqlDbType.Text, row => row.Subject.Actor),
                Column(rows, NpgsqlDbType.Text, row => row.Subject.Body),
                Column(rows, NpgsqlDbType.Text, row => row.At),
                Column(rows, NpgsqlDbType.Bytea, row => row.Seal),
                Column(rows, NpgsqlDbType.Bytea, row => row.Hash),
                Column(parts, NpgsqlDbType.Bigint, row => row.Position),
                Column(parts, NpgsqlDbType.Text, row => row.Reference),
                Column(parts, NpgsqlDbType.Text, row => Encoding.UTF8.GetString(row.Content.Span)),
            },
        };
        command.ExecuteNonQuery();
    }

    public override void Dispose() => source.Dispose();

    protected override T Reading<T>(Func<DbConnection, T> read)
    {
        using var connection = source.OpenConnection();
        return read(connection);
    }

    protected override T Writing<T>(Func<DbConnection, T> write)
    {
        // Closing a connection rolls back whatever it has begun.
        using var connection = source.OpenConnection();
        connection.Execute(Begin);
        var result = write(connection);
        connection.Execute("COMMIT");
        return result;
    }

    protected override PensionsException? Explain(Exception error)
    {
        if (error is not (NpgsqlException or SocketException))
            return null;
        if (error is PostgresException { IsTransient: false } refused && refused.SqlState[..2] is not ("57" or "25"))
            return PensionsException.Fault($"The store {Name} refused: {refused.MessageText}.", error);

        // After a restart, every connection in the pool is dead.
        source.Clear();
        return new PensionsException(
            Failure.Unavailable,
            $"The store {Name} cannot be reached or written: {(error as PostgresException)?.MessageText ?? error.Message.TrimEnd('.')}. Try again shortly.",
            error
        );
    }
}
