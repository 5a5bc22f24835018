using System.Data.Common;

namespace Pensions.Rules.Application.Audit;

/// <summary>Notes in the store where each backup is being written, so that an erasure can find one that was killed.</summary>
/// <param name="thisMachine">Its name, since a store on a server may be backed up from many.</param>
internal sealed class PartialBackups(Database database, string thisMachine)
{
    private const string Prefix = "partial-backup-";
    private const char Separator = '\n';

    public PartialBackups(Database database)
        : this(database, Environment.MachineName) { }

    /// <summary>A store that cannot be written can still be backed up.</summary>
    public void Note(string path) => TryWrite(connection => connection.Set(NameOf(Here(path)), Here(path)));

    public void Forget(string path) => TryWrite(connection => Unset(connection, Here(path)));

    /// <summary>For a copy of a store, to which its source's backups are nothing.</summary>
    public void ForgetAll() =>
        Notes().ForEach(note => database.Write(transaction => Unset(transaction.Connection, note)));

    /// <summary>Deletes those that were noted, and any that lie beside the store.</summary>
    /// <returns>For each that may be left, what to do about it.</returns>
    public List<string> RemoveAll()
    {
        var notes = Notes();
        var unnoted = BesideStore().Where(path => !notes.Contains(Here(path)));
        List<string?> obstacles =
        [
            .. notes.Select(RemoveNoted),
            .. unnoted.Select(path => Remove(path, isNoted: false)),
        ];
        return [.. obstacles.OfType<string>()];
    }

    private static string NameOf(string note) => Prefix + JsonText.Sha256(note);

    private static void Unset(DbConnection connection, string note) => connection.Unset(NameOf(note), note);

    private static string? Remove(string path, bool isNoted)
    {
        try
        {
            using var partial = PartialBackup.Take(path);
            if (isNoted || partial.IsStore)
            {
                partial.Delete();
            }

            return null;
        }
        catch (DirectoryNotFoundException)
        {
            return null;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return $"A backup is still being written to {path}, or that file cannot be deleted. Wait for it, or delete it.";
        }
    }

    private string Here(string path) => thisMachine + Separator + path;

    private string? RemoveNoted(string note)
    {
        var parts = note.Split(Separator, count: 2);
        var machine = parts[0];
        var path = parts[1];
        var isHere = machine == thisMachine;
        var isWithinReach = File.Exists(path) || (isHere && Directory.Exists(Path.GetDirectoryName(path)));
        if (isWithinReach && Remove(path, isNoted: true) is { } obstacle)
        {
            return obstacle;
        }

        // Nothing here can see another machine's disk, or one that is not mounted. So
        // running the erasure again is taken to mean that it has gone.
        database.Write(transaction => Unset(transaction.Connection, note));
        if (isWithinReach)
        {
            return null;
        }

        return isHere
            ? $"A backup was cut off, and its folder cannot be found now. Find and delete {path}*."
            : $"A backup on the machine {machine} has not ended. If it was cut off, delete {path}* there.";
    }

    private List<string> Notes() => database.Read(connection => connection.SettingsUnder(Prefix));

    private string[] BesideStore()
    {
        var withHidden = new EnumerationOptions { AttributesToSkip = FileAttributes.None };
        return Path.GetDirectoryName(database.FilePath) is { } folder
            ? Directory.GetFiles(folder, PartialBackup.Pattern, withHidden)
            : [];
    }

    private void TryWrite(Action<DbConnection> write)
    {
        if (database.IsReadOnly)
        {
            return;
        }

        try
        {
            database.Write(transaction => write(transaction.Connection));
        }
        catch (PensionsException)
        {
            // A full disk, or a role that may only read, must not stop a backup.
        }
    }
}
