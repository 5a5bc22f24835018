namespace Pensions.Rules.Application.Audit;

/// <summary>Copies a store as it was at one moment, while others go on writing, and verifies the copy.</summary>
internal static class Backup
{
    public static CopyReport Copy(Workspace workspace, string location, LongWork work)
    {
        var source = workspace.Database;
        using var target = Database.At(location);
        if (target.FilePath is not { } path)
        {
            return new CopyReport(target.Name, Fill(source, target, work));
        }

        workspace.RefuseIfStore(path);
        return new CopyReport(path, CopyToFile(source, path, work));
    }

    /// <summary>The copy gets its name only when it is whole.</summary>
    private static VerifyReport CopyToFile(Database source, string path, LongWork work)
    {
        if (File.Exists(path) || File.Exists(path + PartialBackup.LogSuffix))
        {
            throw PensionsException.Refused(
                $"{path} exists already, and a backup never replaces a file. Name a new one."
            );
        }

        var folder = Path.GetDirectoryName(path);
        if (!Directory.Exists(folder))
        {
            throw PensionsException.Refused($"{path} cannot be written. Its folder does not exist.");
        }

        using var partial = PartialBackup.Take(PartialBackup.PathFor(path));
        var notes = new PartialBackups(source);
        notes.Note(partial.Path);
        try
        {
            partial.Delete();
            var report = FillFile(source, partial.Path, work);
            if (File.Exists(partial.Path + PartialBackup.LogSuffix))
            {
                throw PensionsException.Fault($"{path} could not be completed. Is the disk full?");
            }

            File.Move(partial.Path, path);
            return report;
        }
        finally
        {
            partial.Delete();
            notes.Forget(partial.Path);
        }
    }

    private static VerifyReport FillFile(Database source, string path, LongWork work)
    {
        using var target = Database.At(path);
        return Fill(source, target, work);
    }

    private static VerifyReport Fill(Database source, Database target, LongWork work)
    {
        var head = Checkpoint.Of(source);
        source.CopyTo(target);
        new PartialBackups(target).ForgetAll();
        return new StoreVerifier(target).Verify([head], work);
    }
}
