using System.Diagnostics;

namespace Pensions.Rules.Store.Postgres;

/// <summary>
/// Removes dead rows, and rewrites the files that held them. VACUUM reports success even when it has skipped a table
/// or kept the rows, so each step is checked against the catalogue.
/// </summary>
internal sealed class PostgresScrub(Database database)
{
    private const int NoTimeout = 0;

    private const string NotOwner =
        "This database role does not own the store's tables, so PostgreSQL will not let it clear their files. "
        + "Connect as their owner.";

    private const string StillVisible =
        "PostgreSQL is keeping the deleted rows for an older transaction, such as a backup or an open query, "
        + "or for a replica. Wait for it to finish, or end it.";

    private const string InUse = "Another session has the store's tables open. Wait for it to finish, or end it.";

    private static readonly string[] MemberTables = ["personal", "retries", "jobs", "job_files"];

    /// <summary>Long enough for ordinary transactions to end.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan BetweenAttempts = TimeSpan.FromMilliseconds(200);

    /// <inheritdoc cref="Database.Scrub"/>
    public string? Run()
    {
        if (!database.Read(OwnsTables))
        {
            return NotOwner;
        }

        PostgresStatistics.RemoveSamples(database);
        return database.Read(ClearWithoutLongWaits);
    }

    private static bool OwnsTables(DbConnection connection) =>
        connection.ExecuteScalar<bool>(
            $"SELECT bool_and(pg_has_role(relowner, 'USAGE')) FROM pg_class WHERE oid IN ({OidsOf(MemberTables)})"
        );

    private static bool OwnsDatabase(DbConnection connection) =>
        connection.ExecuteScalar<bool>(
            "SELECT pg_has_role(datdba, 'USAGE') FROM pg_database WHERE datname = current_database()"
        );

    /// <summary>While a rewrite waits for its lock, every other query on the table waits behind it.</summary>
    private static string? ClearWithoutLongWaits(DbConnection connection)
    {
        connection.Execute($"SET lock_timeout = '{Patience.TotalSeconds}s'");
        try
        {
            return Clear(connection);
        }
        catch (Npgsql.PostgresException e) when (e.SqlState == Npgsql.PostgresErrorCodes.LockNotAvailable)
        {
            return InUse;
        }
        finally
        {
            if (connection.State == System.Data.ConnectionState.Open)
            {
                connection.Execute("RESET lock_timeout");
            }
        }
    }

    private static string? Clear(DbConnection connection)
    {
        // Old samples lie as dead rows in the catalogue of statistics, which only the database's owner may rewrite.
        string[] tables = OwnsDatabase(connection) ? [.. MemberTables, "pg_catalog.pg_statistic"] : MemberTables;
        if (!RemoveDeadRows(connection, tables))
        {
            return StillVisible;
        }

        return Rewrite(connection, tables) ? null : NotOwner;
    }

    /// <summary>
    /// A table's frozen transaction id passes one that began after the erasure only when no row is left that an
    /// earlier one deleted.
    /// </summary>
    private static bool RemoveDeadRows(DbConnection connection, string[] tables)
    {
        var afterErasure = connection.ExecuteScalar<string>("SELECT (txid_current() % 4294967296)::text");
        var hasPassedSql = $"""
            SELECT bool_and(age(c.relfrozenxid) <= age(@afterErasure::text::xid))
            FROM pg_class t JOIN pg_class c ON c.oid IN (t.oid, t.reltoastrelid)
            WHERE t.oid IN ({OidsOf(tables)})
            """;
        var started = Stopwatch.GetTimestamp();
        while (true)
        {
            var isLastAttempt = Stopwatch.GetElapsedTime(started) > Patience;
            connection.Execute($"VACUUM (FREEZE) {string.Join(", ", tables)}", commandTimeout: NoTimeout);
            if (connection.ExecuteScalar<bool>(hasPassedSql, new { afterErasure }))
            {
                return true;
            }

            if (isLastAttempt)
            {
                return false;
            }

            Thread.Sleep(BetweenAttempts);
        }
    }

    /// <summary>A removed row's bytes stay in its page's free space until the table has a new file.</summary>
    private static bool Rewrite(DbConnection connection, string[] tables)
    {
        var filesSql = $"SELECT pg_relation_filenode(oid)::bigint FROM pg_class WHERE oid IN ({OidsOf(tables)})";
        var before = connection.Query<long>(filesSql).AsList();
        connection.Execute($"VACUUM (FULL) {string.Join(", ", tables)}", commandTimeout: NoTimeout);
        return !connection.Query<long>(filesSql).Intersect(before).Any();
    }

    private static string OidsOf(string[] tables) => string.Join(", ", tables.Select(table => $"'{table}'::regclass"));
}
