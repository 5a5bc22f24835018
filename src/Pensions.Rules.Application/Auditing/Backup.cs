namespace Pensions.Rules.Application.Auditing;

internal sealed record CopyReport(string To, VerifyReport Verified);

/// <summary>Copies a store as it was at one moment, while others go on writing, and verifies the copy.</summary>
internal static class Backup
{
    /// <param name="location">A file that does not exist yet, or an empty PostgreSQL database.</param>
    public static CopyReport Copy(Workspace workspace, string location, Progress progress)
    {
        using var target = Database.At(location);
        if (target.FilePath is not { } path)
            return new CopyReport(target.Name, Fill(workspace.Database, target, progress));
        workspace.RefuseOverwriting(path);
        if (File.Exists(path) || File.Exists(path + "-wal"))
            throw PensionsException.Refused(
                $"{path} exists already, and a backup never replaces a file. Name a new one."
            );

        // The copy gets its name only when it is whole.
        var partial = Path.Combine(Path.GetDirectoryName(path)!, $".{Path.GetFileName(path)}.partial");
        if (!Directory.Exists(Path.GetDirectoryName(path)))
            throw PensionsException.Refused($"{path} cannot be written. Its folder does not exist.");
        void Clear() => Array.ForEach(["", "-wal", "-shm"], suffix => File.Delete(partial + suffix));
        try
        {
            Clear();
            VerifyReport report;
            using (var copy = Database.At(partial))
                report = Fill(workspace.Database, copy, progress);
            if (File.Exists(partial + "-wal"))
                throw PensionsException.Fault($"{path} could not be completed. Is the disk full?");
            File.Move(partial, path);
            return new CopyReport(path, report);
        }
        finally
        {
            Clear();
        }
    }

    private static VerifyReport Fill(Database source, Database target, Progress progress)
    {
        var head = Checkpoint.Of(source);
        source.CopyTo(target);
        return new Verifier(target).Verify([head], progress);
    }
}
