using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace Pensions.Rules.Store.Sqlite;

/// <summary>
/// Rebuilds the file and empties its log, since deleting, even with secure_delete, leaves traces in both. Each
/// statement is a command of its own: the driver loses the error of any that follows one that gives a row.
/// </summary>
internal static class SqliteScrub
{
    private const string InUse = "Another program is using the store. Wait for it to finish, or close it.";

    private const string NoRoom =
        "The store's file could not be rewritten, because a disk is full or failing. That needs as much free space as "
        + "the store takes, both beside it and in the temporary folder. Free some space, or choose a larger "
        + "temporary folder (TMPDIR, or TMP on Windows).";

    /// <inheritdoc cref="Database.Scrub"/>
    public static string? Run(SqliteConnection connection)
    {
        connection.Execute("PRAGMA busy_timeout = 5000");
        var inRebuilding = ObstacleTo(() => Rebuild(connection));

        // Even a rebuild that failed has filled the log, and the disk needs that space back.
        var inEmptying = ObstacleTo(() => EmptyLog(connection));
        return inRebuilding ?? inEmptying;
    }

    private static string? Rebuild(SqliteConnection connection)
    {
        connection.Execute("VACUUM");
        return null;
    }

    /// <summary>A blocked checkpoint says so only in its result.</summary>
    private static string? EmptyLog(SqliteConnection connection)
    {
        var wasBlocked = connection.ExecuteScalar<long>("PRAGMA wal_checkpoint(TRUNCATE)") != 0;
        return wasBlocked ? InUse : null;
    }

    private static string? ObstacleTo(Func<string?> step)
    {
        try
        {
            return step();
        }
        catch (SqliteException e) when (e.SqliteErrorCode is raw.SQLITE_BUSY or raw.SQLITE_LOCKED)
        {
            return InUse;
        }
        catch (SqliteException e) when (e.SqliteErrorCode is raw.SQLITE_FULL or raw.SQLITE_IOERR or raw.SQLITE_CANTOPEN)
        {
            return NoRoom;
        }
    }
}
