namespace Pensions.Rules.Application.Audit;

/// <summary>
/// Clears what an erasure has deleted out of the files that held it. It runs even when nothing matched, since the
/// files may hold what was deleted before: a job that has expired, or an erasure that an earlier version left.
/// </summary>
internal sealed class Scrubber(Database database)
{
    public const string UnfinishedWarning =
        "An erasure is incomplete: its data may still be in the database's files. Run the erasure again.";

    /// <summary>A setting that is made with the deletion, and cleared only when the files are clean.</summary>
    private const string UnfinishedMark = "erasure-unfinished";

    /// <summary>This erasure's own, so that finishing cannot clear the mark of a later one.</summary>
    private readonly string mark = Guid.NewGuid().ToString("N");

    public static bool IsUnfinished(Database database) =>
        database.Read(connection => connection.Setting(UnfinishedMark)) is not null;

    public void Begin(Transaction transaction) => transaction.Connection.Set(UnfinishedMark, mark);

    /// <returns>Null if the files are now clean. Otherwise why they are not, and what to do.</returns>
    public string? Finish()
    {
        try
        {
            // The backups go first, since that may free the space that the rest needs.
            List<string> obstacles = [.. new PartialBackups(database).RemoveAll()];
            if (database.Scrub() is { } obstacle)
            {
                obstacles.Add(obstacle);
            }

            if (obstacles.Count > 0)
            {
                return string.Join(' ', obstacles);
            }

            database.Write(transaction => transaction.Connection.Unset(UnfinishedMark, mark));
            return null;
        }
        catch (PensionsException e)
        {
            return e.Message;
        }
    }
}
